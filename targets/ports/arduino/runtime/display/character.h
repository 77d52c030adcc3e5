static constexpr int columns() { return LCD_COLUMNS; }
static constexpr int rows() { return LCD_ROWS; }

bool refresh() { return ready() && report(lcd_refresh(driver())); }
bool clear() { return ready() && report(lcd_clear(driver())); }
bool home() { return ready() && report(lcd_home(driver())); }
bool setCursor(int column, int row)
{
    return ready() && report(lcd_set_cursor(driver(), column, row));
}
bool moveCursor(int cells) { return ready() && report(lcd_move_cursor(driver(), cells)); }

/* lcd_write: raw character codes. */
bool writeCodes(const uint8_t *codes, size_t count)
{
    return ready() && report(lcd_write(driver(), codes, count));
}
bool writeCode(uint8_t code) { return writeCodes(&code, 1); }
bool defineGlyph(int slot, const uint8_t dots[LCD_GLYPH_ROWS])
{
    return ready() && report(lcd_define_glyph(driver(), slot, dots));
}

bool showCursor(bool on) { return ready() && report(lcd_show_cursor(driver(), on)); }
bool setBlink(bool on) { return ready() && report(lcd_set_blink(driver(), on)); }
bool setEntryMode(bool rightToLeft, bool autoscroll)
{
    return ready() && report(lcd_set_entry_mode(driver(), rightToLeft, autoscroll));
}
bool shiftDisplay(int cells) { return ready() && report(lcd_shift_display(driver(), cells)); }
bool sendCommand(uint8_t value) { return ready() && report(lcd_send_command(driver(), value)); }
bool sendData(uint8_t value) { return ready() && report(lcd_send_data(driver(), value)); }
#if WITH_READS

bool readStatus(uint8_t &flags) { return ready() && report(lcd_read_status(driver(), &flags)); }
bool read(int column, int row, uint8_t *codes, size_t count)
{
    return ready() && report(lcd_read(driver(), column, row, codes, count));
}
#endif
