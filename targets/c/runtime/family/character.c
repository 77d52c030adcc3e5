// #insert character_cells
#if WITH_UNICODE

// #insert code_ranges

/* True for ASCII that the display has under its own code. */
// #insert own_codes
#endif
#if WITH_CELL_RUNS

// #insert character_runs
#endif

// #insert character_glyphs
#if WITH_LETTERS

// #insert character_letters
#endif

// #insert character_settings

/* Remembers the state that init leaves. */
static ALWAYS_INLINE void adopt_defaults(lcd_t *lcd, void *context)
{
    // #insert attach
#if WITH_SETTINGS_HOOK
    lcd->step = 1;
#else
    lcd->display_control = INITIAL_DISPLAY_CONTROL;
    adopt_entry_mode(lcd, INITIAL_ENTRY_MODE);
#endif
#if WITH_ODD_ENTRY && !WITH_TWO_CHIPS
    lcd->scroll_in = scroll_in;
#endif
#if WITH_LETTERS
    lcd->user_slots = DECLARED_SLOTS;
#endif
#if WITH_SHADOW
    memset(lcd->shadow, BLANK, sizeof lcd->shadow);
#endif
#if WITH_CONTRAST
    lcd->contrast = -1;
#endif
#if WITH_BACKLIGHT_SWITCH && WITH_BACKPACK
    lcd->levels = LIGHT_ON;
#endif
#if WITH_BACKLIGHT_SWITCH && WITH_TWO_PORTS
    lcd->other_levels = OTHER_LIGHT_ON;
#endif
#if WITH_BACKLIGHT_COLOR
    lcd->red = lcd->green = lcd->blue = UINT8_MAX;
    lcd->is_lit = true;
#endif
}

static ALWAYS_INLINE lcd_status_t start(lcd_t *lcd)
{
    restart(lcd, START_STEPS(lcd));
#if WITH_BACKLIGHT_PIN
    lcd_port_set_backlight(lcd->context, true);
#endif
#if WITH_TWO_CHIPS
    return finish(lcd);
#else
    return lcd->status;
#endif
}

static lcd_status_t take_over(lcd_t *lcd)
{
    // #insert hold_pins
#if WITH_SHADOW
    lcd->send_all = true;
#endif
#if WITH_LETTERS
    lcd->held_codes = UINT8_MAX; /* any glyph may be on the glass */
#endif
    restart(lcd, resume_steps);
    return finish(lcd);
}

lcd_status_t lcd_refresh(lcd_t *lcd)
{
    restore(lcd);
    return finish(lcd);
}

/* Clear and home take much longer than the other instructions. */
static void go_to_origin(lcd_t *lcd, uint8_t instruction)
{
    instruct(lcd, instruction);
#if WITH_LONG_WAIT
    wait_us(lcd, LONG_WAIT_US);
#endif
    lcd->column = lcd->row = 0;
    lcd->shift = 0;
    lcd->counter = FIRST_ADDRESS;
}

lcd_status_t lcd_clear(lcd_t *lcd)
{
    recover(lcd);
    go_to_origin(lcd, CLEAR_DISPLAY);
    if (lcd->step < 0) {
        instruct(lcd, lcd->entry_mode); /* clear also selects left to right */
    }
#if WITH_SHADOW
    memset(lcd->shadow, BLANK, sizeof lcd->shadow);
    lcd->send_all = false;
#endif
#if WITH_LETTERS
    lcd->held_codes = 0;
#endif
    return finish(lcd);
}

lcd_status_t lcd_home(lcd_t *lcd)
{
    recover(lcd);
    go_to_origin(lcd, RETURN_HOME);
    return finish(lcd);
}

lcd_status_t lcd_set_cursor(lcd_t *lcd, int column, int row)
{
    if (column < 0 || column >= LCD_ROW_CELLS || row < 0 || row >= LCD_ROWS) {
        return LCD_ERROR_RANGE;
    }
    recover(lcd);
    lcd->column = (uint8_t)column;
    lcd->row = (uint8_t)row;
    return finish(lcd);
}

lcd_status_t lcd_move_cursor(lcd_t *lcd, int cells)
{
    if (cells > 2 * SHIFT_PERIOD || cells < -2 * SHIFT_PERIOD) {
        return LCD_ERROR_RANGE;
    }
    return lcd_set_cursor(lcd, (int8_t)lcd->column + cells, lcd->row);
}

#if WITH_LETTERS
static void put_text(lcd_t *lcd, const char *text)
{
    while (*text != '\0') {
        const uint8_t lead = (uint8_t)*text++;
        if (IS_OWN_CODE(lead)) {
#if WITH_CELL_RUNS
            text = put_run(lcd, lead, text);
#else
            put_cell(lcd, lead);
#endif
        } else if (lead == '\n') {
            start_next_row(lcd);
        } else if (lead <= GLYPH_CODES) {
            put_code(lcd, lead % GLYPH_CODES);
        } else if (lead != '\r') {
            put_code(lcd, look_up(decode_utf8(lead, &text)));
        }
    }
}

lcd_status_t lcd_print(lcd_t *lcd, const char *text)
{
    recover(lcd);
#if WITH_SHADOW
    const uint8_t column = lcd->column, row = lcd->row;
    lcd->lacks_slot = false;
#endif
    put_text(lcd, text);
#if WITH_SHADOW
    /* The text may have overwritten the letters that kept its own from a slot. */
    if (lcd->lacks_slot && !(lcd->entry_mode & ENTRY_SHIFT) && free_slot(lcd) != NO_SLOT) {
#if WITH_STREAMING
        flush_run(lcd);
#endif
        lcd->column = column;
        lcd->row = row;
        put_text(lcd, text);
    }
#endif
    return finish(lcd);
}
#else
lcd_status_t lcd_print(lcd_t *lcd, const char *text)
{
    recover(lcd);
    while (*text != '\0') {
        uint8_t code = (uint8_t)*text++;
#if WITH_UNICODE
        if (!IS_OWN_CODE(code)) {
            if (code == '\n') {
                start_next_row(lcd);
                continue;
            }
            if (code == '\r') {
                continue;
            }
            code = code <= GLYPH_CODES ? code % GLYPH_CODES : look_up(decode_utf8(code, &text));
        }
#if WITH_CELL_RUNS
        text = put_run(lcd, code, text);
#else
        put_cell(lcd, code);
#endif
#else
        if (code == '\n') {
            start_next_row(lcd);
        } else if (code != '\r') {
            put_cell(lcd, code);
        }
#endif
    }
    return finish(lcd);
}
#endif

lcd_status_t lcd_write(lcd_t *lcd, const uint8_t *codes, size_t count)
{
    recover(lcd);
    for (; count > 0; count--) {
#if WITH_LETTERS
        put_code(lcd, *codes++);
#else
        put_cell(lcd, *codes++);
#endif
    }
    return finish(lcd);
}

lcd_status_t lcd_define_glyph(lcd_t *lcd, int slot, const uint8_t rows[LCD_GLYPH_ROWS])
{
    if (slot < 0 || slot >= LCD_GLYPH_SLOTS) {
        return LCD_ERROR_RANGE;
    }
    recover(lcd);
#if WITH_LETTERS
    claim_slot(lcd, (uint8_t)slot);
#endif
    load_glyph(lcd, (uint8_t)slot, rows);
    return finish(lcd);
}

static lcd_status_t change_display_control(lcd_t *lcd, uint8_t bit, bool on)
{
    recover(lcd);
#if WITH_SETTINGS_HOOK
    use_settings(lcd);
#endif
    lcd->display_control = (uint8_t)(on ? lcd->display_control | bit : lcd->display_control & ~bit);
    apply_display_control(lcd);
    return finish(lcd);
}

lcd_status_t lcd_set_display(lcd_t *lcd, bool on)
{
    return change_display_control(lcd, DISPLAY_ON, on);
}

lcd_status_t lcd_show_cursor(lcd_t *lcd, bool on)
{
    return change_display_control(lcd, CURSOR_ON, on);
}

lcd_status_t lcd_set_blink(lcd_t *lcd, bool on)
{
    return change_display_control(lcd, BLINK_ON, on);
}

lcd_status_t lcd_set_entry_mode(lcd_t *lcd, bool right_to_left, bool autoscroll)
{
#if WITH_TWO_CHIPS
    if (autoscroll) {
        return LCD_ERROR_RANGE;
    }
#else
    lcd->scroll_in = scroll_in;
#endif
    recover(lcd);
#if WITH_SETTINGS_HOOK
    use_settings(lcd);
#endif
    apply_entry_mode(lcd, ENTRY_MODE | (right_to_left ? 0 : ENTRY_INCREMENT) |
                              (autoscroll ? ENTRY_SHIFT : 0));
    return finish(lcd);
}

lcd_status_t lcd_shift_display(lcd_t *lcd, int cells)
{
    recover(lcd);
#if WITH_SETTINGS_HOOK
    use_settings(lcd);
#endif
    cells %= SHIFT_PERIOD;
    lcd->shift = (uint8_t)(lcd->shift + cells);
    for (; cells != 0; cells += cells > 0 ? -1 : 1) {
        instruct(lcd, cells > 0 ? SHIFT_RIGHT : SHIFT_LEFT);
    }
    return finish(lcd);
}

static void lose_track(lcd_t *lcd)
{
    lcd->counter = COUNTER_UNKNOWN;
#if WITH_SHADOW
    lcd->send_all = true;
#endif
}

lcd_status_t lcd_send_command(lcd_t *lcd, uint8_t command)
{
    recover(lcd);
    instruct(lcd, command);
#if WITH_LONG_WAIT
    if (command < FIRST_SHORT_INSTRUCTION) {
        wait_us(lcd, LONG_WAIT_US);
    }
#endif
    lose_track(lcd);
    return lcd->status;
}

lcd_status_t lcd_send_data(lcd_t *lcd, uint8_t byte)
{
    recover(lcd);
#if WITH_TWO_CHIPS
    lcd->chips = FIRST_CHIP | SECOND_CHIP;
#endif
    send_unit(lcd, true, byte);
    lose_track(lcd);
    return lcd->status;
}
#if WITH_READS

lcd_status_t lcd_read_status(lcd_t *lcd, uint8_t *status)
{
    recover(lcd);
    *status = receive_unit(lcd, false);
    return lcd->status;
}

lcd_status_t lcd_read(lcd_t *lcd, int column, int row, uint8_t *codes, size_t count)
{
    if (column < 0 || column >= LCD_COLUMNS || row < 0 || row >= LCD_ROWS ||
        count > (size_t)(LCD_COLUMNS - column)) {
        return LCD_ERROR_RANGE;
    }
    recover(lcd);
    for (; count > 0; count--) {
        /* A read gives the right cell only after an address has been set. */
        instruct(lcd, address_of((uint8_t)column++, (uint8_t)row));
        *codes++ = receive_unit(lcd, true);
    }
    lcd->counter = COUNTER_UNKNOWN;
    return finish(lcd);
}
#endif
#if WITH_CONTRAST

lcd_status_t lcd_set_contrast(lcd_t *lcd, int level)
{
    if (level < 0 || level > LCD_CONTRAST_MAX) {
        return LCD_ERROR_RANGE;
    }
    recover(lcd);
    lcd->contrast = (int16_t)level;
    apply_contrast(lcd, (uint16_t)level);
    return finish(lcd);
}
#endif
#if WITH_BACKLIGHT_SWITCH

lcd_status_t lcd_set_backlight(lcd_t *lcd, bool on)
{
    recover(lcd);
#if WITH_BACKLIGHT_COLOR
    lcd->is_lit = on;
#endif
    switch_backlight(lcd, on);
    return finish(lcd);
}
#endif
#if WITH_BACKLIGHT_COLOR

lcd_status_t lcd_set_backlight_color(lcd_t *lcd, int red, int green, int blue)
{
    if (((unsigned)red | (unsigned)green | (unsigned)blue) > UINT8_MAX) {
        return LCD_ERROR_RANGE;
    }
    lcd->red = (uint8_t)red;
    lcd->green = (uint8_t)green;
    lcd->blue = (uint8_t)blue;
    return lcd_set_backlight(lcd, lcd->is_lit);
}
#endif
