lcd_status_t lcd_draw_pixel(lcd_t *lcd, int16_t x, int16_t y, uint16_t color)
{
    if (is_on_glass(lcd, x, y)) {
        paint_pixel(lcd, x, y, color);
    }
    return LCD_OK;
}

/* Paints size pixels from start on along an axis, at side on the other. */
static void paint_stretch(lcd_t *lcd, uint8_t along, int16_t side, int16_t start, int16_t size,
                          uint16_t color)
{
    if (along == X_AXIS) {
        paint(lcd, start, side, size, 1, color);
    } else {
        paint(lcd, side, start, 1, size, color);
    }
}

/* Paints the stretch from start at two positions on an axis. */
static void paint_opposite_edges(lcd_t *lcd, uint8_t axis, int16_t near_side, int16_t far_side,
                                 int16_t start, int16_t size, uint16_t color)
{
    paint_stretch(lcd, OTHER_AXIS(axis), near_side, start, size, color);
    paint_stretch(lcd, OTHER_AXIS(axis), far_side, start, size, color);
}
