#if WITH_CHARACTER
lcd_print(&display, "Hello");
#elif WITH_COLOR
// #insert color_greeting
#elif WITH_GREY
lcd_draw_text(&display, 0, 0, "Hello", LCD_WHITE);
lcd_show(&display);
#else
lcd_draw_text(&display, 0, 0, "Hello", 1);
lcd_show(&display);
#endif
