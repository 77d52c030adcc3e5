static void paint_bitmap(lcd_t *lcd, int16_t x, int16_t y, int16_t width, int16_t height,
                         const uint8_t *bitmap, uint16_t color, bool is_in_flash)
{
    const size_t stride = (uint16_t)((uint16_t)width + 7u) / 8;
    int16_t left = x, top = y;
    if (!clip(&left, &width, lcd_width(lcd)) || !clip(&top, &height, lcd_height(lcd))) {
        return;
    }
    for (bitmap += (size_t)(top - y) * stride; height > 0; height--, top++, bitmap += stride) {
        for (int16_t at = left; at < left + width; at++) {
            const uint16_t column = (uint16_t)(at - x);
            if (dots_at(&bitmap[column / 8], is_in_flash) & bit_of((uint8_t)~column)) {
                paint_pixel(lcd, at, top, color);
            }
        }
    }
}
