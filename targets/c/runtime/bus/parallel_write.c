hold_control(lcd, levels, SETUP_US);
#if WITH_FOUR_BITS
for (uint8_t lines = byte >> 4;; lines = byte & 0x0F) {
    lcd_port_set_data(lcd->context, lines);
    hold_control(lcd, levels | ENABLE(lcd), PULSE_US);
    if (--nibbles == 0) {
        break;
    }
    hold_control(lcd, levels, HOLD_US);
}
#else
lcd_port_set_data(lcd->context, byte);
hold_control(lcd, levels | ENABLE(lcd), PULSE_US);
#endif
hold_control(lcd, levels, WAIT_AFTER(levels));
