#if !WITH_TWO_CHIPS
// #insert character_autoscroll

#endif
static void adopt_entry_mode(lcd_t *lcd, uint8_t mode)
{
    lcd->entry_mode = mode;
    lcd->step = mode & ENTRY_INCREMENT ? 1 : -1;
}

static void apply_entry_mode(lcd_t *lcd, uint8_t mode)
{
    adopt_entry_mode(lcd, mode);
    instruct(lcd, mode);
}

static void apply_display_control(lcd_t *lcd)
{
#if WITH_TWO_CHIPS
    lcd->cursor_chip = 0;
    instruct(lcd, (uint8_t)(lcd->display_control & ~CURSOR_BITS));
#else
    instruct(lcd, lcd->display_control);
#endif
}

/* The cursor shows where the address counter is: on the cell that would be written next. */
static void place_cursor(lcd_t *lcd)
{
    uint8_t column = lcd->column;
    uint8_t row = lcd->row;
    if (column >= LCD_ROW_CELLS) {
#if WITH_WRAP
        column = first_column(lcd);
        if (row != LCD_ROWS - 1) {
            row++;
        } else {
            column = LCD_COLUMNS - 1 - column;
        }
#else
        column = lcd->step < 0 ? 0 : LCD_ROW_CELLS - 1;
#endif
    }
#if WITH_TWO_CHIPS
    select_chip(lcd, row);
    const uint8_t address = address_of(column, row);
#else
    const bool scrolls = lcd->entry_mode & ENTRY_SHIFT;
    const uint8_t address = scrolls ? ring_address(lcd) : address_of(column, row);
#endif
    if (lcd->counter != address) {
        lcd->counter = address;
        send_unit(lcd, false, address);
    }
#if WITH_TWO_CHIPS
    const uint8_t chip = lcd->chips;
    if (lcd->cursor_chip != chip) {
        instruct(lcd, (uint8_t)(lcd->display_control & ~CURSOR_BITS));
        lcd->chips = lcd->cursor_chip = chip;
        send_unit(lcd, false, lcd->display_control);
    }
#endif
}

static void resend_settings(lcd_t *lcd)
{
#if WITH_ODD_ENTRY && !WITH_SHADOW
    apply_entry_mode(lcd, lcd->entry_mode);
#else
    if (lcd->entry_mode != PLAIN_ENTRY) {
        apply_entry_mode(lcd, lcd->entry_mode);
    }
#endif
#if WITH_TWO_CHIPS
    apply_display_control(lcd);
#else
    if (lcd->display_control != INITIAL_DISPLAY_CONTROL) {
        apply_display_control(lcd);
    }
#endif
    for (uint8_t cells = lcd->shift; cells > 0; cells--) {
        instruct(lcd, SHIFT_RIGHT);
    }
#if WITH_CONTRAST
    if (lcd->contrast >= 0) {
        apply_contrast(lcd, (uint16_t)lcd->contrast);
    }
#endif
    // #insert resend_settings
}

/* A restart switches the display on. Text that was hidden must not flash up as it is redrawn. */
static void keep_dark(lcd_t *lcd)
{
    if (!(lcd->display_control & DISPLAY_ON)) {
        instruct(lcd, INITIAL_DISPLAY_CONTROL & ~DISPLAY_ON);
    }
}

#if WITH_SETTINGS_HOOK
enum { IN_STEP, BEFORE_REDRAW, AFTER_REDRAW };

/* Ends a call, or a stage of a restart that has lost the settings. */
#else
/* Ends a call. */
#endif
static void keep_settings(lcd_t *lcd)
{
#if WITH_SETTINGS_HOOK
#if WITH_SHADOW
    if (lcd->stage == BEFORE_REDRAW) {
        keep_dark(lcd);
        lcd->stage = AFTER_REDRAW;
        return;
    }
#endif
    if (lcd->stage == AFTER_REDRAW) {
        resend_settings(lcd);
        lcd->stage = IN_STEP;
    }
#endif
    lcd->shift = (uint8_t)(lcd->shift + SHIFT_PERIOD) % SHIFT_PERIOD;
    if (lcd->display_control & CURSOR_BITS) {
        place_cursor(lcd);
    }
}
#if WITH_SETTINGS_HOOK

/* Settings are kept from the first call that changes one. Other programs do not link the code. */
static void use_settings(lcd_t *lcd)
{
    if (!lcd->keep_settings) {
        lcd->keep_settings = keep_settings;
        lcd->stage = IN_STEP;
        lcd->entry_mode = INITIAL_ENTRY_MODE;
        lcd->display_control = INITIAL_DISPLAY_CONTROL;
    }
}
#endif

static NO_INLINE lcd_status_t finish(lcd_t *lcd)
{
#if WITH_STREAMING
    flush_run(lcd);
#endif
#if WITH_SETTINGS_HOOK
    if (lcd->keep_settings) {
        lcd->keep_settings(lcd);
    }
#else
    keep_settings(lcd);
#endif
    return lcd->status;
}

static NO_INLINE void restart(lcd_t *lcd, const uint16_t *steps)
{
#if WITH_TWO_CHIPS
    lcd->chips = FIRST_CHIP | SECOND_CHIP;
#endif
    lcd->counter = FIRST_ADDRESS;
#if WITH_SYNC
    open_bus(lcd);
#endif
    run_steps(lcd, steps);
#if WITH_LED_CHIP
    start_backlight(lcd);
#endif
}
#if WITH_SHADOW

/* Sends the shadow, from left to right, to a controller that has just been cleared. */
static void redraw(lcd_t *lcd)
{
    const uint8_t cursor_row = lcd->row;
    lcd->send_all = false;
    lcd->step = 1;
#if WITH_ODD_ENTRY
    instruct(lcd, PLAIN_ENTRY);
#endif
#if WITH_LETTERS
    lcd->held_codes = 0;
    resend_letters(lcd);
#endif
    for (lcd->row = 0; lcd->row < LCD_ROWS; lcd->row++) {
#if WITH_STREAMING && WITH_SPLIT
        for (lcd->run_start = 0; lcd->run_start < LCD_COLUMNS; lcd->run_start += SPLIT_COLUMN) {
            lcd->run_length = SPLIT_COLUMN;
            flush_run(lcd);
        }
#elif WITH_STREAMING
        lcd->run_start = 0;
        lcd->run_length = LCD_ROW_CELLS;
        flush_run(lcd);
#else
        for (uint8_t column = 0; column < LCD_ROW_CELLS; column++) {
            const uint8_t code = lcd->shadow[index_of(column, lcd->row)];
            if (code != BLANK) {
                send_cell(lcd, column, code);
            }
        }
#endif
    }
    lcd->row = cursor_row;
}
#endif

/* Brings a controller in any state to the one that the driver remembers. */
static void restore(lcd_t *lcd)
{
#if WITH_PROBE
    probe(lcd);
#elif WITH_FAILURES
    lcd->status = LCD_OK;
#endif
#if WITH_SHADOW
    restart(lcd, START_STEPS(lcd));
#if WITH_SETTINGS_HOOK
    lcd->stage = BEFORE_REDRAW;
    finish(lcd);
#else
    keep_dark(lcd);
#endif
    redraw(lcd);
#else
    restart(lcd, resync_steps);
#if WITH_LETTERS
#if WITH_ODD_ENTRY
    instruct(lcd, PLAIN_ENTRY);
#endif
    resend_letters(lcd);
#endif
#endif
#if WITH_SETTINGS_HOOK
#if !WITH_SHADOW
    lcd->stage = AFTER_REDRAW;
#endif
    finish(lcd);
#else
    resend_settings(lcd);
    keep_settings(lcd);
#endif
}
#if WITH_FAILURES

/* After a failure the controller may have missed anything, even half a byte. */
static void recover(lcd_t *lcd)
{
    if (lcd->status != LCD_OK) {
        restore(lcd);
    }
}
#endif
