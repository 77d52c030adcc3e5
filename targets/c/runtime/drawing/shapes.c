lcd_status_t lcd_fill_rect(lcd_t *lcd, int16_t x, int16_t y, int16_t width, int16_t height,
                           uint16_t color)
{
    START_DRAWING(lcd);
    paint(lcd, x, y, width, height, color);
    return end_drawing(lcd);
}

lcd_status_t lcd_fill(lcd_t *lcd, uint16_t color)
{
    return lcd_fill_rect(lcd, 0, 0, INT16_MAX, INT16_MAX, color);
}

lcd_status_t lcd_draw_rect(lcd_t *lcd, int16_t x, int16_t y, int16_t width, int16_t height,
                           uint16_t color)
{
    if (width <= 2 || height <= 2) {
        return lcd_fill_rect(lcd, x, y, width, height, color);
    }
    START_DRAWING(lcd);
    paint_opposite_edges(lcd, Y_AXIS, y, wrapped_sum(y, (int16_t)(height - 1)), x, width, color);
    paint_opposite_edges(lcd, X_AXIS, x, wrapped_sum(x, (int16_t)(width - 1)), wrapped_sum(y, 1),
                         (int16_t)(height - 2), color);
    return end_drawing(lcd);
}

static ALWAYS_INLINE uint16_t distance(int16_t a, int16_t b)
{
    return a < b ? (uint16_t)((uint16_t)b - (uint16_t)a) : (uint16_t)((uint16_t)a - (uint16_t)b);
}

/* Bresenham's line, a straight stretch at a time. u runs along the axis of the longer side, always
 * upwards, and v across it. A line that is turned round for that keeps its pixels. */
static void paint_line(lcd_t *lcd, int16_t u, int16_t v, int16_t last, int16_t last_v,
                       uint16_t color)
{
    uint16_t major = distance(u, last), minor = distance(v, last_v);
    uint8_t along = X_AXIS;
    if (minor > major) {
        const uint16_t shorter = major;
        major = minor;
        minor = shorter;
        along = Y_AXIS;
        exchange(&u, &v);
        exchange(&last, &last_v);
    }
    uint16_t error = (uint16_t)(major - 1) / 2;
    if (u > last) {
        error = major / 2;
        exchange(&u, &last);
        exchange(&v, &last_v);
    }
    const int8_t step = v < last_v ? 1 : -1;
    const uint16_t gain = (uint16_t)(major - minor);
    const int16_t v_limit = extent_of(lcd, OTHER_AXIS(along));
    last = lesser(last, (int16_t)(extent_of(lcd, along) - 1));
    for (; u <= last && (u < 0 || !is_within(v, v_limit)); u++) {
        if (error < minor) {
            error = (uint16_t)(error + major);
            v = wrapped_sum(v, step);
        }
        error = (uint16_t)(error - minor);
    }
    if (u > last) {
        return;
    }
#if WITH_COLOR
    use_scan(lcd, BY_ROWS);
#endif
    do {
#if WITH_COLOR
        set_span(lcd, OTHER_AXIS(along), v, v);
#endif
#if WITH_DIRECT
#ifdef COUNTED_SPI
        u = (int16_t)(send_stretch(along, address_of(lcd, along, u), address_of(lcd, along, last),
                                   color, &error, minor) - address_of(lcd, along, 0));
#else
        // #insert stretch
#endif
#else
        // #insert stretch
#endif
        error = (uint16_t)(error + gain);
        v = (int16_t)(v + step);
    } while (u++ != last && is_within(v, v_limit));
}

lcd_status_t lcd_draw_line(lcd_t *lcd, int16_t x0, int16_t y0, int16_t x1, int16_t y1,
                           uint16_t color)
{
    START_DRAWING(lcd);
    paint_line(lcd, x0, y0, x1, y1, color);
    return end_drawing(lcd);
}

/* Paints a box by its inclusive edges, which may lie far off the glass. */
static void paint_between(lcd_t *lcd, int32_t left, int32_t top, int32_t right, int32_t bottom,
                          uint16_t color)
{
    left = left > 0 ? left : 0;
    top = top > 0 ? top : 0;
    right = right < lcd_width(lcd) ? right : lcd_width(lcd);
    bottom = bottom < lcd_height(lcd) ? bottom : lcd_height(lcd);
    if (left <= right && top <= bottom) {
        paint(lcd, (int16_t)left, (int16_t)top, (int16_t)(right - left + 1),
              (int16_t)(bottom - top + 1), color);
    }
}

// #insert round_shapes

// #insert triangles
