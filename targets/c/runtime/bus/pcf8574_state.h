uint8_t levels; /* RS, R/W and the backlight, as the expander holds them */
