lcd_status_t lcd_fill(lcd_t *lcd, uint16_t color)
{
    return paint(lcd, 0, 0, lcd_width(lcd), lcd_height(lcd), color);
}

lcd_status_t lcd_fill_rect(lcd_t *lcd, int16_t x, int16_t y, int16_t width, int16_t height,
                           uint16_t color)
{
    return paint(lcd, x, y, width, height, color);
}

lcd_status_t lcd_draw_pixel(lcd_t *lcd, int16_t x, int16_t y, uint16_t color)
{
    return paint(lcd, x, y, 1, 1, color);
}

static int32_t distance(int32_t a, int32_t b)
{
    return a < b ? b - a : a - b;
}

/* Bresenham's line, painted a straight stretch at a time. */
lcd_status_t lcd_draw_line(lcd_t *lcd, int16_t x0, int16_t y0, int16_t x1, int16_t y1,
                           uint16_t color)
{
    const int32_t dx = distance(x0, x1);
    const int32_t dy = distance(y0, y1);
    int32_t error = dx - dy;
    int32_t x = x0, y = y0, from_x = x0, from_y = y0;
    for (;;) {
        const bool is_last = x == x1 && y == y1;
        const int32_t doubled = 2 * error;
        int32_t next_x = x, next_y = y;
        if (doubled >= -dy) {
            error -= dy;
            next_x += x0 < x1 ? 1 : -1;
        }
        if (doubled <= dx) {
            error += dx;
            next_y += y0 < y1 ? 1 : -1;
        }
        if (is_last || (next_x != x && next_y != y)) {
            const lcd_status_t status =
                paint(lcd, from_x < x ? from_x : x, from_y < y ? from_y : y,
                      distance(from_x, x) + 1, distance(from_y, y) + 1, color);
            if (is_last || status != LCD_OK) {
                return status;
            }
            from_x = next_x;
            from_y = next_y;
        }
        x = next_x;
        y = next_y;
    }
}

lcd_status_t lcd_draw_rect(lcd_t *lcd, int16_t x, int16_t y, int16_t width, int16_t height,
                           uint16_t color)
{
    if (width <= 2 || height <= 2) {
        return paint(lcd, x, y, width, height, color);
    }
    lcd_status_t status = paint(lcd, x, y, width, 1, color);
    if (status == LCD_OK) {
        status = paint(lcd, x, (int32_t)y + height - 1, width, 1, color);
    }
    if (status == LCD_OK) {
        status = paint(lcd, x, (int32_t)y + 1, 1, height - 2, color);
    }
    if (status == LCD_OK) {
        status = paint(lcd, (int32_t)x + width - 1, (int32_t)y + 1, 1, height - 2, color);
    }
    return status;
}

/* Paints each stretch of 1 bits in the rows of a bitmap. */
static lcd_status_t paint_bits(lcd_t *lcd, int32_t x, int32_t y, uint16_t width, uint16_t height,
                               const uint8_t *bits, uint16_t stride, uint16_t color)
{
#if WITH_COLOR
    lcd_status_t status = readiness(lcd);
#else
    lcd_status_t status = LCD_OK;
#endif
    for (uint16_t row = 0; row < height; row++, bits += stride) {
        uint16_t length = 0;
        for (uint16_t at = 0; at <= width && status == LCD_OK; at++) {
            if (at < width && (bits[at / 8] & 0x80 >> at % 8)) {
                length++;
            } else if (length > 0) {
                status = paint(lcd, x + at - length, y + row, length, 1, color);
                length = 0;
            }
        }
    }
    return status;
}

lcd_status_t lcd_draw_bitmap(lcd_t *lcd, int16_t x, int16_t y, int16_t width, int16_t height,
                             const uint8_t *bitmap, uint16_t color)
{
    if (width <= 0 || height <= 0) {
        width = height = 0;
    }
    return paint_bits(lcd, x, y, (uint16_t)width, (uint16_t)height, bitmap,
                      (uint16_t)(((uint16_t)width + 7u) / 8), color);
}

// #insert font_credit
static const struct glyph {
    uint8_t width;
    uint8_t bitmap[LCD_FONT_HEIGHT * FONT_STRIDE];
} font[] IN_FLASH = {
    // #insert glyphs
};

// #insert code_ranges

lcd_status_t lcd_draw_text(lcd_t *lcd, int16_t x, int16_t y, const char *text, uint16_t color)
{
#if WITH_COLOR
    lcd_status_t status = readiness(lcd);
#else
    lcd_status_t status = LCD_OK;
#endif
    int32_t left = x, top = y;
    while (*text != '\0' && status == LCD_OK) {
        const uint8_t lead = (uint8_t)*text++;
        if (lead == '\n') {
            left = x;
            top += LCD_FONT_HEIGHT;
            continue;
        }
        if (lead == '\r') {
            continue;
        }
        struct glyph glyph;
        FLASH_COPY(&glyph, &font[look_up(decode_utf8(lead, &text))]);
        status = paint_bits(lcd, left, top, glyph.width, LCD_FONT_HEIGHT, glyph.bitmap, FONT_STRIDE,
                            color);
        left += glyph.width;
    }
    return status;
}
