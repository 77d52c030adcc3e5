#if WITH_GREY
// #insert window_operations

// #insert row_sending
#elif WITH_WORD_ROWS
// #insert page_sending
#else
#define COUNTER_UNKNOWN 0xFF

// #insert page_sending
#endif

/* Brings a controller in any state to the one that the driver remembers. */
static void start_up(lcd_t *lcd)
{
    run_steps(lcd, START_STEPS(lcd));
#if WITH_GREY
    mark_all(lcd);
    send_changes(lcd);
#elif WITH_UNBUFFERED
    lcd->counter = COUNTER_UNKNOWN;
    for (uint8_t page = 0; page < LCD_PAGES; page++) {
        fill_page(lcd, page, 0, LCD_WIDTH, 0);
    }
#else
#if !WITH_WORD_ROWS
    lcd->counter = COUNTER_UNKNOWN;
#endif
    memset(lcd->changed, 0, sizeof lcd->changed);
    for (uint8_t page = 0; page < LCD_PAGES; page++) {
        send_span(lcd, page, 0, LCD_WIDTH);
    }
#endif
#if WITH_UNLIT_STEPS
    run_steps(lcd, lcd->lit ? light_steps : unlit_steps);
#else
    run_steps(lcd, lcd->lit ? light_steps : display_off_steps);
#endif
#if WITH_INVERSION
    if (lcd->lit && lcd->inverted) {
        run_steps(lcd, invert_on_steps);
    }
#endif
#if WITH_CONTRAST
    if (lcd->contrast >= 0) {
        apply_contrast(lcd, (uint16_t)lcd->contrast);
    }
#endif
#if WITH_LIT_SETTINGS
    if (lcd->lit) {
        // #insert resend_settings
    }
#else
    // #insert resend_settings
#endif
#if WITH_UNLIT_STEPS
    if (!lcd->lit) {
        run_steps(lcd, display_off_steps);
    }
#endif
}

/* Starts afresh, whatever has failed before. */
static void restore(lcd_t *lcd)
{
#if WITH_PROBE
    probe(lcd);
#elif WITH_FAILURES
    lcd->status = LCD_OK;
#endif
    start_up(lcd);
}
#if WITH_FAILURES

/* After a failure the controller may have missed anything, even a command's argument. */
static void recover(lcd_t *lcd)
{
    if (lcd->status != LCD_OK) {
        restore(lcd);
    }
}
#endif

/* Remembers the state that init leaves. */
static ALWAYS_INLINE void adopt_defaults(lcd_t *lcd, void *context)
{
    // #insert attach
    lcd->lit = true;
#if WITH_CONTRAST
    lcd->contrast = -1;
#endif
}

static ALWAYS_INLINE lcd_status_t start(lcd_t *lcd)
{
    start_up(lcd);
#if WITH_BACKLIGHT_PIN
    lcd_port_set_backlight(lcd->context, true);
#endif
    return lcd->status;
}

static lcd_status_t take_over(lcd_t *lcd)
{
    // #insert hold_pins
#if WITH_GREY
    mark_all(lcd);
#elif !WITH_WORD_ROWS
    lcd->counter = COUNTER_UNKNOWN;
#endif
#if !WITH_GREY && !WITH_UNBUFFERED
    for (uint8_t page = 0; page < LCD_PAGES; page++) {
        for (uint8_t column = 0; column < LCD_WIDTH; column++) {
            lcd->changed[page][column >> 3] |= (uint8_t)(1 << (column & 7));
        }
    }
#endif
#if WITH_PLAIN_STEPS
    run_steps(lcd, plain_steps);
#endif
    return lcd_set_display(lcd, true);
}

lcd_status_t lcd_refresh(lcd_t *lcd)
{
    restore(lcd);
    return lcd->status;
}

lcd_status_t lcd_show(lcd_t *lcd)
{
    recover(lcd);
#if WITH_GREY
    send_changes(lcd);
#elif WITH_UNBUFFERED && !WITH_FAILURES
    (void)lcd;
#elif !WITH_UNBUFFERED
    for (uint8_t page = 0; page < LCD_PAGES; page++) {
        send_changes(lcd, page);
    }
#endif
    return lcd->status;
}

lcd_status_t lcd_set_display(lcd_t *lcd, bool on)
{
    recover(lcd);
    lcd->lit = on;
    run_steps(lcd, on ? display_on_steps : display_off_steps);
#if WITH_INVERSION
    if (on) {
        run_steps(lcd, lcd->inverted ? invert_on_steps : invert_off_steps);
    }
#endif
#if WITH_LIT_SETTINGS
    if (on) {
        // #insert resend_settings
    }
#endif
    return lcd->status;
}
#if WITH_INVERSION

/* One instruction may both invert and switch on, so a dark display is inverted when it is lit. */
lcd_status_t lcd_set_invert(lcd_t *lcd, bool on)
{
    recover(lcd);
    lcd->inverted = on;
    if (lcd->lit) {
        run_steps(lcd, on ? invert_on_steps : invert_off_steps);
    }
    return lcd->status;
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
    return lcd->status;
}
#endif

// #insert geometry

// #insert paint

// #insert drawing
