/* A glyph that starts left of this has no ink on the glass. */
#define FAR_LEFT (-(INT8_MAX + UINT8_MAX) * LCD_SCALE_MAX)

/* Paints the ink of one line of text. */
static void paint_text(lcd_t *lcd, const text_pen *pen, int16_t x, int16_t y, const char *text)
{
    const lcd_font_t *const font = FONT_OF(pen);
#if WITH_OVERHANG
    /* No ink starts further left of its pen than INT8_MIN, and that keeps x from overflowing. */
    const int16_t end = (int16_t)(lcd_width(lcd) + scaled(pen, lesser(font->overhang, -INT8_MIN)));
#else
    const int16_t end = lcd_width(lcd);
#endif
    y = (int16_t)(y + scaled(pen, font->top));
#if WITH_GLYPH_TABLES
    glyph each = {NULL, {0, 0, 0}}; /* avr-gcc cannot see that it is set before its use */
#else
    glyph each;
#endif
    while (x < end && next_glyph(pen, &text, &each)) {
        if (x > FAR_LEFT) {
            paint_glyph(lcd, pen, (int16_t)(x + scaled(pen, each.box.left)), y, each.dots,
                        each.box.width);
        }
        x = (int16_t)(x + scaled(pen, each.box.advance));
    }
}
