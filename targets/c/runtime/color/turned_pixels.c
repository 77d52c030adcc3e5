/* The controller's mirrors would flip what is on the glass, and its counter only counts up. So
 * outside rotation 0, each row or column gets a window of its own, and must fit the buffer. */
#if LCD_BUFFER_PIXELS < LCD_WIDTH || LCD_BUFFER_PIXELS < LCD_HEIGHT
#undef LCD_BUFFER_PIXELS
#define LCD_BUFFER_PIXELS (LCD_WIDTH > LCD_HEIGHT ? LCD_WIDTH : LCD_HEIGHT)
#endif

/* Readies the open window for lines of length pixels along an axis of the picture. */
static void start_lines(lcd_t *lcd, uint8_t along, int16_t length, int16_t first_line)
{
    const bool is_row = (along == X_AXIS) != lcd->turn.swap;
    lcd->piece_pixels = lcd->rotation == 0 ? LCD_BUFFER_PIXELS : (size_t)length;
    lcd->line_axis = is_row ? Y_AXIS : X_AXIS;
    lcd->line = (uint16_t)(lcd->turn.origin[is_row] + lcd->turn.step[is_row] * first_line);
}

static void reverse_pixels(uint8_t *first, uint8_t *last)
{
    for (; first < last; first += PIXEL_UNITS, last -= PIXEL_UNITS) {
        for (uint8_t unit = 0; unit < PIXEL_UNITS; unit++) {
            const uint8_t kept = first[unit];
            first[unit] = last[unit];
            last[unit] = kept;
        }
    }
}

/* Sends the next pixels of the open window. Outside rotation 0, they are one whole line. */
static void send_piece(lcd_t *lcd, uint8_t *units, size_t size)
{
    if (lcd->rotation != 0) {
        if (lcd->turn.step[!lcd->line_axis] < 0) {
            reverse_pixels(units, units + size - PIXEL_UNITS);
        }
        send_span(lcd, lcd->line_axis, lcd->line, lcd->line);
        lcd->line = (uint16_t)((int16_t)lcd->line + lcd->turn.step[lcd->line_axis]);
        begin_pixels(lcd);
    }
    send_units(lcd, true, units, size);
}
