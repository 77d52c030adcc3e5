/* Sends the columns of a page from start up to, but not including, end. */
static void send_span(lcd_t *lcd, uint8_t page, uint8_t start, uint8_t end)
{
    if (lcd->counter != start) {
        apply_column(lcd, (uint16_t)(COLUMN_OFFSET + start));
    }
    send_run(lcd, FLASH_U8(&page_addresses[page]), &lcd->frame[page][start],
             (uint8_t)(end - start));
#if WITH_COLUMN_WRAP
    lcd->counter = end - start == LCD_WIDTH ? 0 : end;
#else
    lcd->counter = end;
#endif
}

/* A short unchanged gap is resent, as that beats a new address. */
static void send_changes(lcd_t *lcd, uint8_t page)
{
    uint8_t start = 0, end = 0;
    uint8_t *group = lcd->changed[page];
    for (uint8_t left = sizeof lcd->changed[page]; left > 0; left--) {
        uint8_t bits = *group++;
        if (bits == 0) {
            continue;
        }
        group[-1] = 0;
        uint8_t column = (uint8_t)(8 * (sizeof lcd->changed[page] - left));
        if (bits == 0xFF && end == column && end != 0) {
            end += 8; /* the usual case in a full frame */
            continue;
        }
        for (; bits != 0; bits >>= 1, column++) {
            if (!(bits & 1)) {
                continue;
            }
            if (end == 0) {
                start = column;
            } else if (column - end > MAX_GAP) {
                send_span(lcd, page, start, end);
                start = column;
            }
            end = (uint8_t)(column + 1);
        }
    }
    if (end != 0) {
        send_span(lcd, page, start, end);
    }
}
