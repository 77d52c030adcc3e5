/* Paints the 1 bits of 8 scaled dots of a column, from (x, y) down. Bit 0 is the top one. */
static void paint_large_dots(lcd_t *lcd, const text_pen *pen, int16_t x, int16_t y, uint8_t width,
                             uint8_t dots, uint16_t color)
{
    for (int16_t length = 0; dots != 0 || length > 0; dots >>= 1, y = (int16_t)(y + pen->scale)) {
        if (dots & 1) {
            length = (int16_t)(length + pen->scale);
        } else if (length > 0) {
            paint(lcd, x, (int16_t)(y - length), width, length, color);
            length = 0;
        }
    }
}

static ALWAYS_INLINE void paint_glyph(lcd_t *lcd, const text_pen *pen, int16_t x, int16_t y,
                                      const uint8_t *dots, uint8_t width)
{
    for (uint8_t page = 0; page < FONT_OF(pen)->stride; page++, dots += width) {
        const int16_t top = (int16_t)(y + scaled(pen, (int16_t)(8 * page)));
        if (pen->scale == 1) {
            paint_page(lcd, x, top, width, dots, pen->color);
            continue;
        }
        for (uint8_t column = 0; column < width; column++) {
            paint_large_dots(lcd, pen, (int16_t)(x + scaled(pen, column)), top, pen->scale,
                             FLASH_U8(&dots[column]), pen->color);
        }
    }
}

// #insert label_line

static void put_column(lcd_t *lcd, const text_pen *pen, const label_line *line, int16_t x)
{
    const lcd_font_t *const font = FONT_OF(pen);
    const int16_t top = (int16_t)(line->y + scaled(pen, font->top));
    const uint8_t below = (uint8_t)(font->height - font->top - font->rows);
    if (font->top > 0) {
        paint(lcd, x, line->y, 1, scaled(pen, font->top), line->background);
    }
    for (uint8_t page = 0; page < font->stride; page++) {
        const int16_t y = (int16_t)(top + scaled(pen, (int16_t)(8 * page)));
        const uint8_t rows = (uint8_t)(font->rows - 8 * page);
        const uint8_t mask = rows < 8 ? (uint8_t)(bit_of(rows) - 1) : 0xFF;
        const uint8_t dots = line->dots[page];
        const uint8_t ink = (uint8_t)((pen->color ? dots : 0) | (line->background ? ~dots : 0));
        if (pen->scale == 1) {
            const band at = band_at(lcd, y);
            paint_dots(lcd, &at, x, ink, mask);
        } else {
            paint_large_dots(lcd, pen, x, y, 1, ink & mask, 1);
            paint_large_dots(lcd, pen, x, y, 1, (uint8_t)(~ink & mask), 0);
        }
    }
    if (below > 0) {
        paint(lcd, x, (int16_t)(top + scaled(pen, font->rows)), 1, scaled(pen, below),
              line->background);
    }
}
