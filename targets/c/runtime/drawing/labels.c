static NO_INLINE int16_t saturated_sum(int16_t a, int16_t b)
{
    const int16_t sum = wrapped_sum(a, b);
    if (b < 0) {
        return sum < a ? sum : INT16_MIN;
    }
    return sum < a ? INT16_MAX : sum;
}

/* Where the text of a line starts, in a field that starts at x. */
static int16_t aligned(const text_pen *pen, const lcd_style_t *style, int16_t x, const char *text)
{
    const int16_t spare = (int16_t)(style->width - line_length(pen, text));
    return saturated_sum(x, style->align == LCD_ALIGN_CENTER ? (int16_t)(spare / 2) : spare);
}

static void put_label_line(lcd_t *lcd, const text_pen *pen, int16_t left, int16_t right, int16_t x,
                           int16_t y, const char *text, uint16_t background)
{
    label_line line;
#if WITH_COLOR
    open_line(lcd, pen, &line, y, background);
    put_line(lcd, pen, &line, x, left, right, text);
    flush_pixels(lcd, &line.stream);
#elif WITH_UNBUFFERED
    page_range pages = pages_of(y, scaled(pen, FONT_OF(pen)->height));
    for (; pages.first != pages.end; pages.first++) {
        open_line(pen, &line, y, pages.first, background);
        put_line(lcd, pen, &line, x, left, right, text);
        flush_bytes(lcd, &line.stream);
    }
#else
    open_line(&line, y, background);
    put_line(lcd, pen, &line, x, left, right, text);
#endif
}

lcd_status_t lcd_draw_text(lcd_t *lcd, int16_t x, int16_t y, const char *text, uint16_t color)
{
    START_DRAWING(lcd);
    text_pen pen;
#if WITH_FONTS
    FLASH_COPY(&pen.font, &default_font);
#endif
    pen.color = color;
    pen.scale = 1;
    for (; text && y < lcd_height(lcd); text = next_line(text)) {
#if WITH_UNBUFFERED
        put_label_line(lcd, &pen, x, x, x, y, text, 0);
#else
        paint_text(lcd, &pen, x, y, text);
#endif
        y = (int16_t)(y + LCD_FONT_HEIGHT);
    }
    return end_drawing(lcd);
}

lcd_status_t lcd_draw_label(lcd_t *lcd, int16_t x, int16_t y, const char *text,
                            const lcd_style_t *style)
{
    if (style->scale > LCD_SCALE_MAX || style->align > LCD_ALIGN_RIGHT || style->width < 0) {
        return LCD_ERROR_RANGE;
    }
    START_DRAWING(lcd);
    text_pen pen;
    take_pen(&pen, style);
    for (; text && y < lcd_height(lcd); text = next_line(text)) {
        const int16_t below = (int16_t)(y + scaled(&pen, FONT_OF(&pen)->height));
        const int16_t start = style->align == LCD_ALIGN_LEFT ? x : aligned(&pen, style, x, text);
#if WITH_UNBUFFERED
        put_label_line(lcd, &pen, x, saturated_sum(x, style->width), start, y, text,
                       style->opaque ? style->background : 0);
#else
        if (!style->opaque) {
            paint_text(lcd, &pen, start, y, text);
        } else if (below > 0) {
            put_label_line(lcd, &pen, x, saturated_sum(x, style->width), start, y, text,
                           style->background);
        }
#endif
        y = below;
    }
    return end_drawing(lcd);
}
