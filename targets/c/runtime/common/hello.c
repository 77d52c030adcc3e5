#if WITH_CHARACTER
lcd_print(&display, "Hello");
#elif WITH_BANDS
lcd_first_band(&display);
do {
    lcd_draw_text(&display, 0, 0, "Hello", 1);
} while (lcd_next_band(&display));
lcd_sleep(&display);
#elif WITH_EPAPER
lcd_draw_text(&display, 0, 0, "Hello", 1);
lcd_show(&display);
lcd_sleep(&display);
#elif WITH_COLOR
// #insert color_greeting
#elif WITH_GREY
lcd_draw_text(&display, 0, 0, "Hello", LCD_WHITE);
lcd_show(&display);
#else
lcd_draw_text(&display, 0, 0, "Hello", 1);
lcd_show(&display);
#endif
