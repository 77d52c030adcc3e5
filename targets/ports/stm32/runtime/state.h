#if WITH_ADDRESS || WITH_SPI
uint32_t core_hz; /* SystemCoreClock when the bus's clock was worked out */
#endif
#if WITH_ADDRESS
uint32_t ticking_masks; /* the last interrupt masks with which the HAL's tick was seen to run */
#elif WITH_SPI
uint32_t prescaler; /* the fastest that the display allows */
uint32_t timeout_ms;
#endif
