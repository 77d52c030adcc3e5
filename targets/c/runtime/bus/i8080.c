#if WITH_WORDS
static void send_units(lcd_t *lcd, bool is_data, const uint16_t *words, size_t count)
{
    lcd_port_write_words(lcd->context, is_data, words, count);
}

static void send_unit(lcd_t *lcd, bool is_data, uint16_t word)
{
    send_units(lcd, is_data, &word, 1);
}
#else
static void send_units(lcd_t *lcd, bool is_data, const uint8_t *bytes, size_t count)
{
    lcd_port_write_bytes(lcd->context, is_data, bytes, count);
}

static void send_unit(lcd_t *lcd, bool is_data, uint8_t byte)
{
    send_units(lcd, is_data, &byte, 1);
}

/* Sends a command, and data after it. */
static void send_run(lcd_t *lcd, uint8_t command, const uint8_t *bytes, size_t count)
{
    send_unit(lcd, false, command);
    send_units(lcd, true, bytes, count);
}
#endif
