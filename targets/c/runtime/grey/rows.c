#if defined(__AVR__) && RAMEND - RAMSTART < LCD_HEIGHT * (LCD_ROW_BYTES + 2) + 256
#error "This chip has too little RAM for the display's frame buffer. See README.md."
#endif

/* Notes that the glass may show anything. */
static void mark_all(lcd_t *lcd)
{
    for (uint8_t row = 0; row < LCD_HEIGHT; row++) {
        lcd->changed[row].first = 0;
        lcd->changed[row].end = LCD_ROW_BYTES;
    }
}

/* Rows that follow one another share a window, as long as that beats a new one. */
static void send_changes(lcd_t *lcd)
{
    uint8_t left = 0, right = 0; /* the window, in bytes of a row and without right */
    uint8_t next_row = LCD_HEIGHT;
    for (uint8_t row = 0; row < LCD_HEIGHT; row++) {
#if WITH_WIDE_COLUMNS
        const uint8_t first = lcd->changed[row].first & (uint8_t)-COLUMN_BYTES;
        const uint8_t end =
            (uint8_t)(lcd->changed[row].end + COLUMN_BYTES - 1) & (uint8_t)-COLUMN_BYTES;
#else
        const uint8_t first = lcd->changed[row].first, end = lcd->changed[row].end;
#endif
        if (end == 0) {
            continue;
        }
        lcd->changed[row].end = 0;
        const bool is_new = first < left || end > right || first - left + right - end > MAX_GAP;
        if (is_new) {
            left = first;
            right = end;
            apply_columns(lcd, (uint16_t)(FIRST_COLUMN + left / COLUMN_BYTES),
                          (uint16_t)(FIRST_COLUMN + right / COLUMN_BYTES - 1));
        }
        if (is_new || row != next_row) {
            apply_rows(lcd, (uint16_t)(FIRST_ROW + row), FIRST_ROW + LCD_HEIGHT - 1);
#if WITH_WRITE_COMMAND
            send_unit(lcd, false, WRITE_MEMORY);
#endif
        }
        send_units(lcd, true, &lcd->frame[row][left], (uint8_t)(right - left));
        next_row = (uint8_t)(row + 1);
    }
}
