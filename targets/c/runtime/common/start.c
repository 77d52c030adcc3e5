lcd_status_t lcd_init(lcd_t *lcd, void *context)
{
    adopt_defaults(lcd, context);
    return start(lcd);
}

lcd_status_t lcd_resume(lcd_t *lcd, void *context)
{
    adopt_defaults(lcd, context);
    return take_over(lcd);
}
#if WITH_OPTIONS

#define LOWEST_TARGET 0x08 /* the I2C addresses outside are reserved */
#define HIGHEST_TARGET 0x77

/* Returns false, with lcd untouched, for options that cannot work. */
static bool adopt_options(lcd_t *lcd, void *context, const lcd_options_t *options)
{
#if WITH_ADDRESS
    const uint8_t address = options->address;
    if (address != 0 && (address < LOWEST_TARGET || address > HIGHEST_TARGET)) {
        return false;
    }
#endif
#if WITH_NEEDS_RESET
    if (options->without_reset && !options->shares_reset) {
        return false;
    }
#endif
    adopt_defaults(lcd, context);
#if WITH_ADDRESS
    if (address != 0) {
        lcd->address = address;
    }
#endif
#if WITH_SOFT_INIT
    if (options->without_reset || options->shares_reset) {
        lcd->start_steps = soft_init_steps;
    }
#elif WITH_RESET
    lcd->shares_reset = options->shares_reset;
#endif
    return true;
}

lcd_status_t lcd_init_with(lcd_t *lcd, void *context, const lcd_options_t *options)
{
    return adopt_options(lcd, context, options) ? start(lcd) : (lcd_status_t)LCD_ERROR_RANGE;
}

lcd_status_t lcd_resume_with(lcd_t *lcd, void *context, const lcd_options_t *options)
{
    return adopt_options(lcd, context, options) ? take_over(lcd) : (lcd_status_t)LCD_ERROR_RANGE;
}
#endif
#if WITH_SHARED_RESET

void lcd_pulse_reset(lcd_t *lcd, void *context)
{
    adopt_defaults(lcd, context);
    run_steps(lcd, reset_steps);
}
#endif
