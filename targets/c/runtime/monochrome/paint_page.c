/* Paints the 1 bits of one page of a glyph or an image, which is in flash. */
static void paint_page(lcd_t *lcd, int16_t x, int16_t y, int16_t width, const uint8_t *dots,
                       uint16_t color)
{
    const band at = band_at(lcd, y);
    const uint8_t ink = color ? 0xFF : 0;
    int16_t left = x;
    if (at.seen != 0 && clip(&left, &width, lcd_width(lcd))) {
        for (dots += left - x; width > 0; width--, left++) {
            paint_dots(lcd, &at, left, ink, FLASH_U8(dots++));
        }
    }
}
