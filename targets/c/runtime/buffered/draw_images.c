lcd_status_t lcd_draw_image(lcd_t *lcd, int16_t x, int16_t y, const lcd_image_t *image)
{
#if WITH_GREY
    paint_image(lcd, x, y, image, false, LCD_WHITE);
#else
    paint_image(lcd, x, y, image, false, 1);
#endif
    return LCD_OK;
}

lcd_status_t lcd_draw_mask(lcd_t *lcd, int16_t x, int16_t y, const lcd_image_t *image,
                           uint16_t color)
{
    paint_image(lcd, x, y, image, true, color);
    return LCD_OK;
}
