#if WITH_RESET
lcd_port_set_reset(lcd->context, true);
#endif
#if WITH_BACKLIGHT_PIN
lcd_port_set_backlight(lcd->context, true);
#endif
