static void open_band(lcd_t *lcd, int16_t top)
{
    lcd->band_top = top;
    lcd->rotation = lcd->first_rotation;
    memset(lcd->frame, 0xFF, sizeof lcd->frame);
}

static void open_pass(lcd_t *lcd, uint8_t pass)
{
    lcd->pass = pass;
    lcd->pass_checksum = CRC_START;
    open_band(lcd, 0);
}

/* The first pass sends nothing. It finds out whether the picture has changed. */
void lcd_first_band(lcd_t *lcd)
{
    lcd->status = LCD_OK;
    lcd->first_rotation = lcd->rotation;
    open_pass(lcd, CHECKING_PASS);
}

void lcd_first_band_full(lcd_t *lcd)
{
    lcd->chip = CHIP_UNKNOWN;
    lcd->knows_glass = false;
    lcd_first_band(lcd);
}

/* Returns the pass that follows. After passes that differ, the next refresh is a full one. */
static uint8_t close_pass(lcd_t *lcd)
{
    const bool is_same = lcd->pass_checksum == lcd->checksum;
    if (lcd->pass == CHECKING_PASS) {
        if (lcd->knows_glass && is_same) {
            return NO_PASS;
        }
        lcd->checksum = lcd->pass_checksum;
        lcd->is_steady = true;
        open_update(lcd);
        return FIRST_PASS;
    }
    lcd->is_steady &= is_same;
    if (lcd->pass == FIRST_PASS) {
        continue_update(lcd);
        return SECOND_PASS;
    }
    close_update(lcd);
    return NO_PASS;
}

bool lcd_next_band(lcd_t *lcd)
{
    if (lcd->pass == NO_PASS) {
        return false;
    }
    const uint8_t *const bytes = (const uint8_t *)lcd->frame;
    const int16_t left = (int16_t)(LCD_HEIGHT - lcd->band_top);
    const size_t count = (size_t)(left < LCD_BAND_ROWS ? left : LCD_BAND_ROWS) * LCD_ROW_BYTES;
    lcd->pass_checksum = add_to_checksum(lcd->pass_checksum, bytes, count);
    if (lcd->pass != CHECKING_PASS) {
        send_units(lcd, true, bytes, count);
    }
    if (left > LCD_BAND_ROWS) {
        open_band(lcd, (int16_t)(lcd->band_top + LCD_BAND_ROWS));
    } else {
        open_pass(lcd, close_pass(lcd));
    }
    if (finish(lcd) != LCD_OK) {
        lcd->pass = NO_PASS;
    }
    return lcd->pass != NO_PASS;
}

lcd_status_t lcd_band_status(const lcd_t *lcd)
{
    return lcd->status;
}
