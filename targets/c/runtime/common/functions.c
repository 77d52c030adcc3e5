#if WITH_MONOCHROME && !WITH_WORD_ROWS
/* Forgets where the controller would put the next pixel. */
static void lose_track(lcd_t *lcd)
{
    lcd->counter = COUNTER_UNKNOWN;
}

#endif
#if !WITH_CHARACTER
#if WITH_WORDS
lcd_status_t lcd_send_command(lcd_t *lcd, uint8_t command, const uint16_t *parameters, size_t count)
#else
lcd_status_t lcd_send_command(lcd_t *lcd, uint8_t command, const uint8_t *parameters, size_t count)
#endif
{
#if WITH_COLOR
    if (lcd->power != AWAKE) {
        return LCD_ERROR_STATE;
    }
#endif
    recover(lcd);
#if WITH_COLOR
    if (lcd->scan == BY_COLUMNS) {
        /* The caller may send pixels of its own, which go by rows. */
        start_drawing(lcd);
        change_scan(lcd, BY_ROWS);
        end_drawing(lcd);
    }
#endif
    send_unit(lcd, false, command);
    for (size_t at = 0; at < count; at++) {
#if WITH_DATA_PARAMETERS
        send_unit(lcd, true, parameters[at]);
#else
        send_unit(lcd, false, parameters[at]);
#endif
    }
#if !WITH_GREY && !WITH_WORD_ROWS
    lose_track(lcd);
#endif
    return lcd->status;
}
#endif
#if WITH_SETTINGS

// #insert setting_places

/* Sends again each setting that a function has changed. */
static void resend_changed(lcd_t *lcd)
{
    for (size_t at = 0; at < sizeof lcd->senders / sizeof *lcd->senders; at++) {
        if (lcd->senders[at]) {
            lcd->senders[at](lcd);
        }
    }
}

/* Only these pointers lead to a setting's code, so a program links what its own calls need. */
static void note_sender(lcd_t *lcd, size_t setting, void (*send)(lcd_t *lcd))
{
    lcd->senders[setting] = send;
    lcd->resend_settings = resend_changed;
}

// #insert senders
#endif
#if WITH_FUNCTIONS

// #insert spec_functions
#endif
