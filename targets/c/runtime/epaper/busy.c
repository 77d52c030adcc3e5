/* A pin that does not show a refresh at the first look is not connected, whatever it shows later.
 * That wait then takes the whole timeout, so that the refresh can end. */
static void wait_while_busy(lcd_t *lcd, bool must_be_seen)
{
    for (uint16_t polls = BUSY_POLLS; polls > 0; polls--) {
        lcd_port_delay_us(lcd->context, BUSY_POLL_US);
        if (lcd_port_get_busy(lcd->context) == LCD_BUSY_LEVEL) {
            must_be_seen &= polls < BUSY_POLLS;
        } else if (!must_be_seen) {
            return;
        }
    }
    lcd->status = LCD_ERROR_TIMEOUT;
}
