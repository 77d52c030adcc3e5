#if WITH_MAPPING
/* How each rotation maps the picture to the controller's columns and rows. */
static const struct lcd_turn rotations[4] IN_FLASH = {
#elif WITH_OFFSETS
/* For each rotation, its mode and where the picture starts in the controller's addresses. */
static const struct lcd_turn rotations[4] IN_FLASH = {
#else
/* The mode of each rotation. */
static const uint16_t rotations[4] IN_FLASH = {
#endif
    // #insert rotations
};

/* Sets the order in which pixels fill a window. It also mends what a failure may have left. */
static NO_INLINE void change_scan(lcd_t *lcd, uint8_t scan)
{
#if WITH_DIRECT
    release_bus(lcd);
#endif
#if WITH_FAILURES
    if (lcd->scan == SCAN_LOST) {
        recover(lcd);
    }
#endif
    lcd->scan = scan;
#if WITH_MAPPING || WITH_OFFSETS
    FLASH_COPY(&lcd->turn, &rotations[lcd->rotation]);
    uint16_t mode = lcd->turn.mode;
#else
    uint16_t mode = FLASH_U16(&rotations[lcd->rotation]);
#endif
    if (scan == BY_COLUMNS) {
        mode ^= TRANSPOSE;
    }
#if WITH_FAST_WRITE
    if (scan == BY_FAST_ROWS) {
        mode |= FAST_MODE;
    }
#endif
    apply_mode(lcd, mode);
#if WITH_DIRECT
    claim_bus(lcd);
#endif
}

/* Each shape calls this before its first span. */
static ALWAYS_INLINE void use_scan(lcd_t *lcd, uint8_t scan)
{
    if (lcd->scan != scan) {
        change_scan(lcd, scan);
    }
}

#if WITH_MAPPING
/* Sets the window's edges on one axis of the picture. */
static void set_span(lcd_t *lcd, uint8_t axis, int16_t first, int16_t last)
{
    const bool is_row = (axis == Y_AXIS) != lcd->turn.swap;
    first = (int16_t)(lcd->turn.origin[is_row] + lcd->turn.step[is_row] * first);
    last = (int16_t)(lcd->turn.origin[is_row] + lcd->turn.step[is_row] * last);
#if WITH_ORIGIN
    lcd->corner[is_row] = (uint16_t)first;
#endif
    send_span(lcd, is_row ? Y_AXIS : X_AXIS, (uint16_t)lesser(first, last),
              (uint16_t)greater(first, last));
}
#else
static ALWAYS_INLINE uint16_t address_of(const lcd_t *lcd, uint8_t axis, int16_t position)
{
#if WITH_OFFSETS
    return (uint16_t)(position + (axis == X_AXIS ? lcd->turn.origin[0] : lcd->turn.origin[1]));
#else
    (void)lcd;
    (void)axis;
    return (uint16_t)position;
#endif
}

/* Sets the window's edges on one axis of the picture, for a scan by rows. */
static ALWAYS_INLINE void set_span(lcd_t *lcd, uint8_t axis, int16_t first, int16_t last)
{
    send_span(lcd, axis, address_of(lcd, axis, first), address_of(lcd, axis, last));
}
#endif

/* The same for the second axis. It then fills the window, which is thickness pixels across. */
static ALWAYS_INLINE void fill_span(lcd_t *lcd, uint8_t axis, int16_t first, int16_t last,
                                    uint16_t color, int16_t thickness)
{
#if WITH_MAPPING
    set_span(lcd, axis, first, last);
    fill_window(lcd, color, (uint32_t)(last - first + 1) * (uint16_t)thickness);
#else
    send_filled_span(lcd, axis, address_of(lcd, axis, first), address_of(lcd, axis, last), color,
                     (uint16_t)thickness);
#endif
}

/* Readies a window for width pixels from x on, in rows, and sets that edge of it. */
static ALWAYS_INLINE void start_rows(lcd_t *lcd, int16_t x, int16_t width)
{
#if WITH_FAST_WRITE
    const int16_t column = (int16_t)(FIRST_COLUMN + COLUMN_STEP * x);
    const bool is_fast = lcd->rotation == 0 && width % FAST_ALIGNMENT == 0 &&
                         (column + (COLUMN_STEP < 0)) % FAST_ALIGNMENT == 0;
    use_scan(lcd, is_fast ? BY_FAST_ROWS : BY_ROWS);
#else
    use_scan(lcd, BY_ROWS);
#endif
    set_span(lcd, X_AXIS, x, (int16_t)(x + width - 1));
}

/* Makes the pixels that follow fill the rows from top to bottom, column by column from x on. */
static ALWAYS_INLINE void open_columns(lcd_t *lcd, int16_t x, int16_t top, int16_t bottom)
{
    const int16_t right = (int16_t)(lcd_width(lcd) - 1);
    use_scan(lcd, BY_COLUMNS);
#if WITH_MAPPING
    set_span(lcd, Y_AXIS, top, bottom);
    set_span(lcd, X_AXIS, x, right);
#else
    /* The controller's columns now run down the picture. */
    send_span(lcd, X_AXIS, address_of(lcd, Y_AXIS, top), address_of(lcd, Y_AXIS, bottom));
    send_span(lcd, Y_AXIS, address_of(lcd, X_AXIS, x), address_of(lcd, X_AXIS, right));
#endif
    begin_pixels(lcd);
#if WITH_TURNED_PIXELS
    start_lines(lcd, Y_AXIS, (int16_t)(bottom - top + 1), x);
    if (lcd->rotation == 0) {
        forget_spans(lcd); /* the counter will stop inside this window, until new spans move it */
    }
#endif
}
