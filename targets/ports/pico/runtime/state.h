#if WITH_ADDRESS
i2c_inst_t *i2c;
#elif WITH_SPI
spi_inst_t *spi;
uint32_t source_hz; /* the clock that the settings were made for */
uint32_t format, prescale; /* the unit's settings */
#if WITH_COLOR
int dma; /* a channel, or -1 */
#endif
#elif WITH_I8080
lcd_sdk_pins_t data_pins;
bool is_in_a_row; /* the data pins have consecutive numbers */
uint32_t source_hz; /* the clock that the cycles were counted for */
uint32_t setup_cycles, low_cycles, high_cycles;
#endif
