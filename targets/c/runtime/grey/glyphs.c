#define FULL_INK 15

/* How much ink a dot of a column has, from 0 to FULL_INK. */
static ALWAYS_INLINE uint8_t ink_at(const lcd_font_t *font, const uint8_t *column, uint8_t row,
                                    bool is_in_flash)
{
#if WITH_SHADES
    if (font->depth > 1) {
        const uint8_t pair = dots_at(&column[row / 2], is_in_flash);
        return row & 1 ? pair & 0x0F : pair >> 4;
    }
#else
    (void)font;
#endif
    return dots_at(&column[row / 8], is_in_flash) & bit_of((uint8_t)~row) ? FULL_INK : 0;
}
#if WITH_SHADES

static uint8_t mix(uint16_t color, uint16_t background, uint8_t ink)
{
    const uint8_t sum = (uint8_t)(level_of(color) * ink + level_of(background) * (FULL_INK - ink));
    return (uint8_t)((uint8_t)(sum + FULL_INK / 2) / FULL_INK);
}

/* Lays a dot with some ink over what is there. */
static void blend_dot(lcd_t *lcd, const text_pen *pen, int16_t x, int16_t y, uint8_t ink)
{
    int16_t width = pen->scale, height = pen->scale;
    if (!clip(&x, &width, lcd_width(lcd)) || !clip(&y, &height, lcd_height(lcd))) {
        return;
    }
    for (; height > 0; height--, y++) {
        for (int16_t at = x; at < x + width; at++) {
            paint_pixel(lcd, at, y, mix(pen->color, level_at(lcd, at, y), ink));
        }
    }
}
#endif

static void paint_glyph(lcd_t *lcd, const text_pen *pen, int16_t x, int16_t y, const uint8_t *dots,
                        uint8_t width)
{
    const lcd_font_t *const font = FONT_OF(pen);
    for (; width > 0; width--, dots += font->stride, x = (int16_t)(x + pen->scale)) {
        for (uint8_t row = 0; row < font->rows; row++) {
            const uint8_t ink = ink_at(font, dots, row, true);
            const int16_t top = (int16_t)(y + scaled(pen, row));
            if (ink == FULL_INK) {
                paint(lcd, x, top, pen->scale, pen->scale, pen->color);
#if WITH_SHADES
            } else if (ink > 0) {
                blend_dot(lcd, pen, x, top, ink);
#endif
            }
        }
    }
}

// #insert label_line

static void put_column(lcd_t *lcd, const text_pen *pen, const label_line *line, int16_t x)
{
    const lcd_font_t *const font = FONT_OF(pen);
    for (uint8_t dot = 0; dot < font->height; dot++) {
        const uint8_t row = (uint8_t)(dot - font->top); /* above the stored rows, it wraps round */
        const uint8_t ink = row < font->rows ? ink_at(font, line->dots, row, false) : 0;
#if WITH_SHADES
        const uint16_t color = mix(pen->color, line->background, ink);
#else
        const uint16_t color = ink ? pen->color : line->background;
#endif
        paint(lcd, x, (int16_t)(line->y + scaled(pen, dot)), 1, pen->scale, color);
    }
}
