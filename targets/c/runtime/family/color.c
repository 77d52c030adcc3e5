#if !WITH_WORDS
// #insert color_bytes

#endif
// #insert color_power

// #insert geometry

#if WITH_MAPPING
/* How each rotation maps the picture to the controller's columns and rows. */
static const struct rotation {
    uint16_t mode;
    int16_t column_origin, row_origin;
    int8_t column_step, row_step;
    bool swap; /* x runs along the rows */
} rotations[4] IN_FLASH = {
#else
/* For each rotation, where the picture starts in the controller's columns and rows. */
static const struct rotation {
    uint16_t mode;
    int16_t column_origin, row_origin;
} rotations[4] IN_FLASH = {
#endif
    // #insert rotations
};

/* Remembers a register pair. Returns true if the controller must be told. */
static bool update_span(uint16_t span[2], int16_t from, int16_t to)
{
#if WITH_MAPPING
    const uint16_t start = (uint16_t)(from < to ? from : to);
    const uint16_t end = (uint16_t)(from < to ? to : from);
#else
    const uint16_t start = (uint16_t)from;
    const uint16_t end = (uint16_t)to;
#endif
    const bool changed = span[0] != start || span[1] != end;
    span[0] = start;
    span[1] = end;
    return changed;
}

/* Makes the pixels that follow fill box, row by row. */
static void open_window(lcd_t *lcd, rectangle box)
{
    recover(lcd);
    struct rotation turn;
    FLASH_COPY(&turn, &rotations[lcd->rotation]);
#if WITH_MAPPING
    if (turn.swap) {
        box = (rectangle){box.top, box.left, box.bottom, box.right};
    }
    const int16_t first_column = (int16_t)(turn.column_origin + turn.column_step * box.left);
    const int16_t last_column = (int16_t)(turn.column_origin + turn.column_step * box.right);
    const int16_t first_row = (int16_t)(turn.row_origin + turn.row_step * box.top);
    const int16_t last_row = (int16_t)(turn.row_origin + turn.row_step * box.bottom);
#else
    const int16_t first_column = (int16_t)(turn.column_origin + box.left);
    const int16_t last_column = (int16_t)(turn.column_origin + box.right);
    const int16_t first_row = (int16_t)(turn.row_origin + box.top);
    const int16_t last_row = (int16_t)(turn.row_origin + box.bottom);
#endif
#if WITH_FAST_WRITE
    const bool fast = lcd->rotation == 0 && first_column % FAST_ALIGNMENT == 0 &&
                      (last_column + 1) % FAST_ALIGNMENT == 0;
    if (fast) {
        turn.mode |= FAST_MODE;
    }
#endif
    if (lcd->mode != turn.mode) {
        lcd->mode = turn.mode;
        apply_mode(lcd, turn.mode);
    }
    if (update_span(lcd->columns, first_column, last_column)) {
        apply_columns(lcd, lcd->columns[0], lcd->columns[1]);
    }
    if (update_span(lcd->rows, first_row, last_row)) {
        apply_rows(lcd, lcd->rows[0], lcd->rows[1]);
    }
#if WITH_ORIGIN
    apply_origin(lcd, (uint16_t)first_column, (uint16_t)first_row);
#endif
    send_unit(lcd, false, WRITE_MEMORY);
#if WITH_FAST_WRITE
    lcd_port_set_fast_write(lcd->context, fast);
#endif
}

static lcd_status_t paint(lcd_t *lcd, int32_t x, int32_t y, int32_t width, int32_t height,
                          uint16_t color)
{
    rectangle box;
    if (lcd->power != AWAKE || !clip(lcd, x, y, width, height, &box)) {
        return readiness(lcd);
    }
    open_window(lcd, box);
    repeat_pixel(lcd, color,
                 (uint32_t)(box.right - box.left + 1) * (uint16_t)(box.bottom - box.top + 1));
#if WITH_FAST_WRITE
    lcd_port_set_fast_write(lcd->context, false);
#endif
    return lcd->status;
}

lcd_status_t lcd_blit(lcd_t *lcd, int16_t x, int16_t y, int16_t width, int16_t height,
                      const uint16_t *pixels)
{
    rectangle box;
    if (lcd->power != AWAKE || !clip(lcd, x, y, width, height, &box)) {
        return readiness(lcd);
    }
    open_window(lcd, box);
    const size_t stride = (size_t)width;
    const size_t columns = (size_t)(box.right - box.left + 1);
    const size_t rows = (size_t)(box.bottom - box.top + 1);
    pixels += (size_t)(box.top - y) * stride + (size_t)(box.left - x);
    if (columns == stride) {
        send_pixels(lcd, pixels, columns * rows);
    } else {
        for (size_t row = 0; row < rows; row++) {
            send_pixels(lcd, pixels + row * stride, columns);
        }
    }
#if WITH_FAST_WRITE
    lcd_port_set_fast_write(lcd->context, false);
#endif
    return lcd->status;
}
#if WITH_WORD_READS

lcd_status_t lcd_read_status(lcd_t *lcd, uint16_t *status)
{
    if (lcd->power == AWAKE) {
        *status = lcd_port_read_word(lcd->context, false);
    }
    return readiness(lcd);
}

lcd_status_t lcd_read_pixel(lcd_t *lcd, int16_t x, int16_t y, uint16_t *color)
{
    rectangle box;
    if (!clip(lcd, x, y, 1, 1, &box)) {
        return LCD_ERROR_RANGE;
    }
    if (lcd->power == AWAKE) {
        open_window(lcd, box);
        for (uint8_t read = 0; read <= DUMMY_READS; read++) {
            *color = lcd_port_read_word(lcd->context, true);
        }
    }
    return readiness(lcd);
}
#endif

// #insert graphics
