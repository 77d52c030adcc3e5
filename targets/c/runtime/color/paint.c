// #insert window

/* A failure is mended before the next pixel, so that a shape off the glass still sends nothing. */
static bool start_drawing(lcd_t *lcd)
{
    if (lcd->power != AWAKE) {
        return false;
    }
#if WITH_FAILURES
    if (lcd->status != LCD_OK) {
        lcd->status = LCD_OK;
        lcd->scan = SCAN_LOST;
    }
#endif
#if WITH_DIRECT
    claim_bus(lcd);
#endif
    return true;
}

static lcd_status_t end_drawing(lcd_t *lcd)
{
#if WITH_DIRECT
    release_bus(lcd);
#elif !WITH_FAILURES
    (void)lcd;
#endif
    return lcd->status;
}

static void paint(lcd_t *lcd, int16_t x, int16_t y, int16_t width, int16_t height, uint16_t color)
{
    if (clip(&x, &width, lcd_width(lcd)) && clip(&y, &height, lcd_height(lcd))) {
        start_rows(lcd, x, width);
        fill_span(lcd, Y_AXIS, y, (int16_t)(y + height - 1), color, width);
    }
}

lcd_status_t lcd_draw_pixel(lcd_t *lcd, int16_t x, int16_t y, uint16_t color)
{
    /* Only a display that is awake has a scan. */
#if WITH_FAILURES
    if (lcd->scan != BY_ROWS || lcd->status != LCD_OK || !is_on_glass(lcd, x, y)) {
#else
    if (lcd->scan != BY_ROWS || !is_on_glass(lcd, x, y)) {
#endif
        return lcd_fill_rect(lcd, x, y, 1, 1, color);
    }
#if WITH_MAPPING
    set_span(lcd, X_AXIS, x, x);
    fill_span(lcd, Y_AXIS, y, y, color, 1);
#else
    send_pixel(lcd, address_of(lcd, X_AXIS, x), address_of(lcd, Y_AXIS, y), color);
#endif
    return lcd->status;
}

/* Paints the stretch from start at two positions on an axis. They share one edge of their window. */
static void paint_opposite_edges(lcd_t *lcd, uint8_t axis, int16_t near_side, int16_t far_side,
                                 int16_t start, int16_t size, uint16_t color)
{
    const int16_t limit = extent_of(lcd, axis);
    if ((!is_within(near_side, limit) && !is_within(far_side, limit)) ||
        !clip(&start, &size, extent_of(lcd, OTHER_AXIS(axis)))) {
        return;
    }
    use_scan(lcd, BY_ROWS);
    set_span(lcd, OTHER_AXIS(axis), start, (int16_t)(start + size - 1));
    if (is_within(near_side, limit)) {
        fill_span(lcd, axis, near_side, near_side, color, size);
    }
    if (is_within(far_side, limit)) {
        fill_span(lcd, axis, far_side, far_side, color, size);
    }
}

#if LCD_WIDTH <= 2024 && LCD_HEIGHT <= 2024
typedef uint8_t strip_size;
#else
typedef uint16_t strip_size;
#endif

/* A row of a bitmap, or a column of a glyph. Its first dot is the top bit of its first byte. */
typedef struct {
    uint8_t along;
    uint8_t scale;
    strip_size size;               /* in bytes */
    uint8_t first_mask, last_mask; /* the dots of those bytes that count */
    bool is_in_flash;
    int16_t start;
    uint16_t color;
} strip;

/* Paints each stretch of 1 bits in a strip that lies at side, and wholly on the glass. They share one
 * edge of their window. It is inlined, as each caller gives constants that make the loop short. */
static ALWAYS_INLINE void paint_strip(lcd_t *lcd, strip of, const uint8_t *bytes, int16_t side)
{
    bool is_open = false;
    strip_size left = (strip_size)(of.size - 1);
    uint8_t dots = dots_at(bytes, of.is_in_flash) & of.first_mask;
    int16_t at = of.start, first = at, next_byte_at = (int16_t)(at + 8 * of.scale);
    for (bool is_in_stretch = false;; left--) {
        if (left == 0) {
            dots &= of.last_mask;
        }
        while (dots != 0 || is_in_stretch) {
            if (!is_in_stretch) {
                if (!is_open) {
                    is_open = true;
                    use_scan(lcd, BY_ROWS);
                    set_span(lcd, OTHER_AXIS(of.along), side, (int16_t)(side + of.scale - 1));
                }
                for (; !(dots & 0x80); dots = (uint8_t)(dots << 1)) {
                    at = (int16_t)(at + of.scale);
                }
                first = at;
            }
            for (; dots & 0x80; dots = (uint8_t)(dots << 1)) {
                at = (int16_t)(at + of.scale);
            }
            is_in_stretch = left != 0 && at == next_byte_at;
            if (is_in_stretch) {
                break;
            }
            fill_span(lcd, of.along, first, (int16_t)(at - 1), of.color, of.scale);
        }
        if (left == 0) {
            return;
        }
        dots = dots_at(++bytes, of.is_in_flash);
        at = next_byte_at;
        next_byte_at = (int16_t)(at + 8 * of.scale);
    }
}

static void paint_bitmap(lcd_t *lcd, int16_t x, int16_t y, int16_t width, int16_t height,
                         const uint8_t *bitmap, uint16_t color, bool is_in_flash)
{
    const size_t stride = (uint16_t)((uint16_t)width + 7u) / 8;
    int16_t left = x, top = y;
    if (!clip(&left, &width, lcd_width(lcd)) || !clip(&top, &height, lcd_height(lcd))) {
        return;
    }
    const uint8_t spare = (uint8_t)(left - x) % 8;
    const uint16_t last = (uint16_t)(spare + width - 1);
    const strip row = {X_AXIS, 1, (strip_size)(last / 8 + 1), (uint8_t)(0xFF >> spare),
                       (uint8_t)(0xFF80u >> last % 8), is_in_flash, (int16_t)(left - spare), color};
    bitmap += (size_t)(top - y) * stride + (uint16_t)(left - x) / 8;
    for (; height > 0; height--, bitmap += stride) {
        paint_strip(lcd, row, bitmap, top++);
    }
}

typedef void pixel_sender(lcd_t *lcd, const uint16_t *pixels, size_t count);

static void copy_pixels(lcd_t *lcd, int16_t x, int16_t y, int16_t width, int16_t height,
                        const uint16_t *pixels, pixel_sender *send)
{
    const size_t stride = (size_t)width;
    int16_t left = x, top = y;
    if (!clip(&left, &width, lcd_width(lcd)) || !clip(&top, &height, lcd_height(lcd))) {
        return;
    }
    start_rows(lcd, left, width);
    set_span(lcd, Y_AXIS, top, (int16_t)(top + height - 1));
    begin_pixels(lcd);
#if WITH_TURNED_PIXELS
    start_lines(lcd, X_AXIS, width, top);
#endif
    pixels += (size_t)(top - y) * stride + (size_t)(left - x);
    size_t count = (size_t)width;
    if (count == stride) {
        count *= (uint16_t)height; /* whole rows go out as one */
        height = 1;
    }
    for (; height > 0; height--, pixels += stride) {
        send(lcd, pixels, count);
    }
#if WITH_FAST_WRITE
    end_pixels(lcd);
#endif
}

lcd_status_t lcd_blit(lcd_t *lcd, int16_t x, int16_t y, int16_t width, int16_t height,
                      const uint16_t *pixels)
{
    START_DRAWING(lcd);
    copy_pixels(lcd, x, y, width, height, pixels, send_pixels);
    return end_drawing(lcd);
}

lcd_status_t lcd_blit_P(lcd_t *lcd, int16_t x, int16_t y, int16_t width, int16_t height,
                        const uint16_t *pixels)
{
    START_DRAWING(lcd);
    copy_pixels(lcd, x, y, width, height, pixels, send_flash_pixels);
    return end_drawing(lcd);
}
