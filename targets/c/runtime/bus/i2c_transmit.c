/* One transaction. Once one has failed, the call sends nothing more. */
static NO_INLINE void transmit(lcd_t *lcd, const uint8_t *frame, uint8_t size)
{
    if (lcd->status == LCD_OK &&
        lcd_port_i2c_write(lcd->context, lcd->address, frame, size) != 0) {
        lcd->status = LCD_ERROR_BUS;
    }
}
