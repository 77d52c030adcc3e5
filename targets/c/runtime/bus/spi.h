#if WITH_SYNC_BYTE
/* Sets RS to is_data, and writes count bytes: in LCD_SPI_MODE, top bit first, at LCD_SPI_CLOCK_HZ or
 * slower. It returns once the last bit is out. 0 is success. is_data is always true, as RS is this
 * chip's select, and there is no CS line. */
#elif WITH_RS_PIN
/* Sets RS (D/C) to is_data, and writes count bytes with CS low: in LCD_SPI_MODE, top bit first, at
 * LCD_SPI_CLOCK_HZ or slower. It returns once the last bit is out, with CS high. 0 is success. */
#else
/* Writes count bytes with CS low throughout: in LCD_SPI_MODE, top bit first, at LCD_SPI_CLOCK_HZ or
 * slower. It returns once the last bit is out, with CS high. 0 is success. This bus has no RS (D/C)
 * line, so is_data can be ignored. */
#endif
int lcd_port_spi_write(void *context, bool is_data, const uint8_t *bytes, size_t count);
