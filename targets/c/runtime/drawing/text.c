/* A glyph that starts left of this has no ink on the glass. */
#define FAR_LEFT (-(INT8_MAX + UINT8_MAX) * LCD_SCALE_MAX)

/* Paints the ink of one line of text. */
static void paint_text(lcd_t *lcd, const text_pen *pen, int16_t x, int16_t y, const char *text)
{
    const lcd_font_t *const font = FONT_OF(pen);
#if WITH_OVERHANG
    const int16_t end = (int16_t)(lcd_width(lcd) + scaled(pen, font->overhang));
#else
    const int16_t end = lcd_width(lcd);
#endif
    y = (int16_t)(y + scaled(pen, font->top));
    glyph each;
    while (x < end && next_glyph(pen, &text, &each)) {
        if (x > FAR_LEFT) {
            paint_glyph(lcd, pen, (int16_t)(x + scaled(pen, each.box.left)), y, each.dots,
                        each.box.width);
        }
        x = (int16_t)(x + scaled(pen, each.box.advance));
    }
}
