/* Each byte goes out after a ninth bit, which tells data from a command. Eight such words fill nine
 * bytes. The rest of a last byte is too short to be a word, and the rise of CS drops it.
 * Once a transfer has failed, the call sends nothing more. */
static NO_INLINE void send_units(lcd_t *lcd, bool is_data, const uint8_t *bytes, size_t count)
{
    uint8_t packet[MAX_TRANSFER];
    while (count > 0 && lcd->status == LCD_OK) {
        const uint8_t words = count < MAX_WORDS ? (uint8_t)count : MAX_WORDS;
        uint8_t *end = packet;
        uint8_t weight = 0; /* of the next ninth bit in the last byte; 0 if that is full */
        for (uint8_t word = 0; word < words; word++) {
            if (weight == 0) {
                weight = 0x80;
                *end++ = 0;
            }
            const uint16_t shifted = (uint16_t)((unsigned)*bytes++ * weight);
            end[-1] |= (uint8_t)((is_data ? weight : 0) | shifted >> 8);
            *end++ = (uint8_t)shifted;
            weight >>= 1;
        }
        if (lcd_port_spi_write(lcd->context, is_data, packet, (size_t)(end - packet)) != 0) {
            lcd->status = LCD_ERROR_BUS;
        }
        count -= words;
    }
}

static NO_INLINE void send_unit(lcd_t *lcd, bool is_data, uint8_t byte)
{
    send_units(lcd, is_data, &byte, 1);
#if WITH_PACING
    if (lcd->status == LCD_OK) {
        lcd_port_delay_us(lcd->context, is_data ? DATA_WAIT_US : COMMAND_WAIT_US);
    }
#endif
}

/* Sends a command, and data after it. */
static void send_run(lcd_t *lcd, uint8_t command, const uint8_t *bytes, size_t count)
{
    send_unit(lcd, false, command);
    send_units(lcd, true, bytes, count);
}
