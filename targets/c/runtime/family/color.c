#define NOT_KNOWN 0xFFFFu /* a value that no register holds */

/* The order in which the controller's mode makes pixels fill a window. */
enum {
    SCAN_UNKNOWN,
#if WITH_FAILURES
    SCAN_LOST,
#endif
    BY_ROWS,
    BY_COLUMNS,
#if WITH_FAST_WRITE
    BY_FAST_ROWS,
#endif
};

#if WITH_DIRECT
// #insert direct
#else
// #insert through_port
#endif

// #insert color_power

// #insert geometry

/* Begins a drawing function, or leaves it. end_drawing must follow. */
#define START_DRAWING(lcd) if (!start_drawing(lcd)) return LCD_ERROR_STATE

// #insert paint
#if WITH_WORD_READS

lcd_status_t lcd_read_status(lcd_t *lcd, uint16_t *status)
{
    START_DRAWING(lcd);
    *status = lcd_port_read_word(lcd->context, false);
    return end_drawing(lcd);
}

lcd_status_t lcd_read_pixel(lcd_t *lcd, int16_t x, int16_t y, uint16_t *color)
{
    if (!is_within(x, lcd_width(lcd)) || !is_within(y, lcd_height(lcd))) {
        return LCD_ERROR_RANGE;
    }
    START_DRAWING(lcd);
    use_scan(lcd, BY_ROWS);
    set_span(lcd, X_AXIS, x, x);
    set_span(lcd, Y_AXIS, y, y);
    begin_pixels(lcd);
    for (uint8_t read = 0; read <= DUMMY_READS; read++) {
        *color = lcd_port_read_word(lcd->context, true);
    }
    return end_drawing(lcd);
}
#endif

// #insert drawing
