lcd_status_t lcd_draw_bitmap(lcd_t *lcd, int16_t x, int16_t y, int16_t width, int16_t height,
                             const uint8_t *bitmap, uint16_t color)
{
    START_DRAWING(lcd);
    paint_bitmap(lcd, x, y, width, height, bitmap, color, false);
    return end_drawing(lcd);
}

lcd_status_t lcd_draw_bitmap_P(lcd_t *lcd, int16_t x, int16_t y, int16_t width, int16_t height,
                               const uint8_t *bitmap, uint16_t color)
{
    START_DRAWING(lcd);
    paint_bitmap(lcd, x, y, width, height, bitmap, color, true);
    return end_drawing(lcd);
}
