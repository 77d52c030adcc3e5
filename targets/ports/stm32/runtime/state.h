#if WITH_SPI
uint32_t prescaler; /* the fastest that the display allows */
uint32_t timeout_ms;
#endif
