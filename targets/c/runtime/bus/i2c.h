/* Writes count bytes to a 7-bit address in one transaction, at LCD_I2C_CLOCK_HZ or slower.
 * Returns 0 on success. */
int lcd_port_i2c_write(void *context, uint8_t address, const uint8_t *bytes, size_t count);
#if WITH_READS

/* Reads one byte from a 7-bit address. Returns 0 on success. */
int lcd_port_i2c_read(void *context, uint8_t address, uint8_t *byte);
#endif
