/* The address counter must count up. */
static void send_glyph(lcd_t *lcd, uint8_t slot, const uint8_t *rows)
{
    const uint8_t address = (uint8_t)(GLYPH_ADDRESS + slot * GLYPH_STRIDE);
#if WITH_STREAMING
#if WITH_TWO_CHIPS
    lcd->chips = FIRST_CHIP | SECOND_CHIP;
#endif
    send_run(lcd, address, rows, LCD_GLYPH_ROWS);
#else
    instruct(lcd, address);
    for (uint8_t row = 0; row < LCD_GLYPH_ROWS; row++) {
        send_unit(lcd, true, rows[row]);
    }
#endif
    lcd->counter = COUNTER_UNKNOWN;
}

static void load_glyph(lcd_t *lcd, uint8_t slot, const uint8_t *rows)
{
    if (lcd->step < 0) {
        instruct(lcd, PLAIN_ENTRY); /* the rows follow the entry direction too */
    }
    send_glyph(lcd, slot, rows);
    if (lcd->step < 0) {
        instruct(lcd, lcd->entry_mode);
    }
}
