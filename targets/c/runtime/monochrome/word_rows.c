/* Sends the columns of a page from start up to, but not including, end. Both are multiples of 16,
 * as the controller takes rows of words, with the left pixel in the top bit. */
static void send_span(lcd_t *lcd, uint8_t page, uint8_t start, uint8_t end)
{
#if WITH_FOLD
    uint8_t row = (uint8_t)(8 * (page % FOLD_PAGE));
    const uint8_t word = (uint8_t)(start / 16 + (page < FOLD_PAGE ? 0 : ROW_WORDS));
#else
    uint8_t row = (uint8_t)(8 * page);
    const uint8_t word = start / 16;
#endif
    for (uint8_t mask = 1; mask != 0; mask = (uint8_t)(mask << 1)) {
        apply_address(lcd, row++, word);
        uint8_t dots = 0;
        for (uint8_t column = start; column < end; column++) {
            dots = (uint8_t)(dots << 1 | ((lcd->frame[page][column] & mask) != 0));
            if (column % 8 == 7) {
                send_unit(lcd, true, dots);
            }
        }
    }
}

/* An unchanged word costs as much as a new address, so none is resent. */
static void send_changes(lcd_t *lcd, uint8_t page)
{
    uint8_t *changed = lcd->changed[page];
    uint8_t start = 0;
    for (uint8_t column = 0; column < LCD_WIDTH; column = (uint8_t)(column + 16)) {
        if ((changed[0] | changed[1]) == 0) {
            if (start < column) {
                send_span(lcd, page, start, column);
            }
            start = (uint8_t)(column + 16);
        }
        changed[0] = changed[1] = 0;
        changed += 2;
    }
    if (start < LCD_WIDTH) {
        send_span(lcd, page, start, LCD_WIDTH);
    }
}
