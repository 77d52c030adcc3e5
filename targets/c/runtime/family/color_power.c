enum { POWERED_OFF, AWAKE, SLEEPING, STANDING_BY };

#define PRESUMED_LIT 2 /* neither true nor false, so that lcd_set_display sends either */

static lcd_status_t readiness(const lcd_t *lcd)
{
    return lcd->power == AWAKE ? LCD_OK : LCD_ERROR_STATE;
}

/* Makes the next shape choose its mode afresh. */
static ALWAYS_INLINE void forget_scan(lcd_t *lcd)
{
#if WITH_FAILURES
    if (lcd->scan != SCAN_LOST) {
        lcd->scan = SCAN_UNKNOWN;
    }
#else
    lcd->scan = SCAN_UNKNOWN;
#endif
}

/* Forgets where the controller would put the next pixel. */
static void lose_track(lcd_t *lcd)
{
    lcd->scan = SCAN_UNKNOWN;
    forget_spans(lcd);
}

#if WITH_INVERSION || WITH_SCROLL || WITH_SETTINGS
/* These may share a register with the display switch, so they are sent only while it is on. */
static void apply_effects(lcd_t *lcd)
{
#if WITH_INVERSION
    run_steps(lcd, lcd->inverted ? invert_on_steps : invert_off_steps);
#endif
#if WITH_SCROLL
    if (lcd->scroll != NOT_KNOWN) {
        apply_scroll(lcd, lcd->scroll);
    }
#endif
    // #insert resend_settings
}

#endif
static void apply_display(lcd_t *lcd)
{
    run_steps(lcd, lcd->lit ? display_on_steps : display_off_steps);
#if WITH_INVERSION || WITH_SCROLL || WITH_SETTINGS
    if (lcd->lit) {
        apply_effects(lcd);
    }
#endif
}
#if WITH_FAILURES

/* After a failure the controller may have missed any register write. */
static void recover(lcd_t *lcd)
{
    if (lcd->status != LCD_OK || lcd->scan == SCAN_LOST) {
        lcd->status = LCD_OK;
        lose_track(lcd);
        apply_display(lcd);
    }
}
#endif

/* Runs steps up to the dark display, clears its memory, and runs the rest. */
static void start_up(lcd_t *lcd, const uint16_t *steps, const uint16_t *rest)
{
    run_steps(lcd, steps);
    clear_memory(lcd);
    run_steps(lcd, rest);
    adopt_initial_spans(lcd);
}

/* Ends a change of power state. One that failed part-way needs lcd_init. */
static lcd_status_t arrive(lcd_t *lcd, uint8_t power)
{
#if WITH_FAILURES
    lcd->power = lcd->status == LCD_OK ? power : (uint8_t)POWERED_OFF;
#else
    lcd->power = power;
#endif
    lcd->scan = SCAN_UNKNOWN;
    return lcd->status;
}

/* Remembers the state that init leaves. */
static ALWAYS_INLINE void adopt_defaults(lcd_t *lcd, void *context)
{
    // #insert attach
    lcd->lit = true;
#if WITH_SCROLL
    lcd->scroll = NOT_KNOWN;
#endif
}

static ALWAYS_INLINE lcd_status_t start(lcd_t *lcd)
{
    start_up(lcd, START_STEPS(lcd), light_steps);
#if WITH_BACKLIGHT_PIN
    lcd_port_set_backlight(lcd->context, true);
#endif
    return arrive(lcd, AWAKE);
}

/* The steps that switch a display on may start from dark, so they are not sent. */
static lcd_status_t take_over(lcd_t *lcd)
{
    // #insert hold_pins
    lcd->lit = PRESUMED_LIT;
    lose_track(lcd);
#if WITH_PLAIN_STEPS
    run_steps(lcd, plain_steps);
#endif
#if WITH_SCROLL
    lcd->scroll = SCROLL_BASE;
#endif
#if WITH_INVERSION || WITH_SCROLL
    apply_effects(lcd);
#endif
    return arrive(lcd, AWAKE);
}

lcd_status_t lcd_set_display(lcd_t *lcd, bool on)
{
    if (lcd->power != AWAKE) {
        return LCD_ERROR_STATE;
    }
    recover(lcd);
    if (lcd->lit != on) {
        lcd->lit = on;
        apply_display(lcd);
    }
    return lcd->status;
}
#if WITH_INVERSION

lcd_status_t lcd_set_invert(lcd_t *lcd, bool on)
{
    if (lcd->power != AWAKE) {
        return LCD_ERROR_STATE;
    }
    recover(lcd);
    lcd->inverted = on;
    if (lcd->lit) {
        run_steps(lcd, on ? invert_on_steps : invert_off_steps);
    }
    return lcd->status;
}
#endif
#if WITH_SCROLL

lcd_status_t lcd_scroll(lcd_t *lcd, int line)
{
    if (line < 0 || line >= LCD_SCROLL_LINES) {
        return LCD_ERROR_RANGE;
    }
    if (lcd->power != AWAKE) {
        return LCD_ERROR_STATE;
    }
    recover(lcd);
    lcd->scroll = (uint16_t)(SCROLL_BASE + line);
    if (lcd->lit) {
        apply_scroll(lcd, lcd->scroll);
    }
    return lcd->status;
}
#endif

static lcd_status_t power_down(lcd_t *lcd, const uint16_t *steps, uint8_t power)
{
    if (lcd->power != AWAKE) {
        return lcd->power == power ? LCD_OK : LCD_ERROR_STATE;
    }
    recover(lcd);
    if (lcd->lit) {
        run_steps(lcd, display_off_steps);
    }
    run_steps(lcd, steps);
    return arrive(lcd, power);
}
#if WITH_SLEEP

lcd_status_t lcd_sleep(lcd_t *lcd)
{
    return power_down(lcd, sleep_steps, SLEEPING);
}
#endif
#if WITH_STANDBY

lcd_status_t lcd_standby(lcd_t *lcd)
{
    return power_down(lcd, standby_steps, STANDING_BY);
}
#endif
#if WITH_POWER_OFF

lcd_status_t lcd_power_off(lcd_t *lcd)
{
#if WITH_OFF_FROM_SLEEP
    if (lcd->power == SLEEPING) {
        run_steps(lcd, off_from_sleep_steps);
    }
#endif
#if WITH_OFF_FROM_STANDBY
    if (lcd->power == STANDING_BY) {
        run_steps(lcd, off_from_standby_steps);
    }
#endif
#if WITH_SLEEP || WITH_STANDBY
    if (lcd->power > AWAKE) {
        return arrive(lcd, POWERED_OFF);
    }
#endif
    return power_down(lcd, power_off_steps, POWERED_OFF);
}
#endif
#if WITH_SLEEP || WITH_STANDBY

lcd_status_t lcd_wake(lcd_t *lcd)
{
#if WITH_SLEEP
    if (lcd->power == SLEEPING) {
        run_steps(lcd, leave_sleep_steps);
        if (lcd->lit) {
            apply_display(lcd);
        }
        return arrive(lcd, AWAKE);
    }
#endif
#if WITH_STANDBY
    if (lcd->power == STANDING_BY) {
        start_up(lcd, leave_standby_steps, lcd->lit ? light_steps : unlit_steps);
#if WITH_INVERSION || WITH_SCROLL || WITH_SETTINGS
        if (lcd->lit) {
            apply_effects(lcd);
        }
#endif
        return arrive(lcd, AWAKE);
    }
#endif
    return readiness(lcd);
}
#endif
