uint8_t levels; /* RS, R/W and the backlight, as the expander holds them */
#if WITH_TWO_PORTS
uint8_t other_levels; /* the backlight, on the expander's other port */
#endif
