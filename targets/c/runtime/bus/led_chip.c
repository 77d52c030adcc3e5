static NO_INLINE void write_led(lcd_t *lcd, uint8_t address, uint8_t value)
{
    const uint8_t packet[2] = {address, value};
    if (lcd->status == LCD_OK &&
        lcd_port_i2c_write(lcd->context, LCD_BACKLIGHT_ADDRESS, packet, sizeof packet) != 0) {
        lcd->status = LCD_ERROR_BUS;
    }
}

/* Sets one colour. Returns its bits for the switches, which are none at level 0. */
static uint8_t set_led(lcd_t *lcd, uint8_t address, uint8_t level, uint8_t on)
{
    write_led(lcd, address, (uint8_t)((unsigned)level * LED_STEPS >> 8));
    return level > 0 ? on : 0;
}

static void switch_backlight(lcd_t *lcd, bool on)
{
    uint8_t switches = 0;
    if (on) {
        switches |= set_led(lcd, LED_REG_RED, lcd->red, LED_RED_ON);
        switches |= set_led(lcd, LED_REG_GREEN, lcd->green, LED_GREEN_ON);
        switches |= set_led(lcd, LED_REG_BLUE, lcd->blue, LED_BLUE_ON);
    }
    write_led(lcd, LED_REG_SWITCHES, switches);
}

/* Brings the backlight's chip from any state to the colour that is set. */
static void start_backlight(lcd_t *lcd)
{
    write_led(lcd, LED_REG_WAKE, LED_AWAKE);
    if (lcd->status == LCD_OK) {
        lcd_port_delay_us(lcd->context, LED_WAKE_US);
    }
#if WITH_LED_CLEARING
    write_led(lcd, LED_REG_MODE, 0); /* open drain, and not inverted */
#endif
    switch_backlight(lcd, lcd->is_lit);
}
