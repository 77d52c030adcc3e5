#if WITH_STREAMING
/* Once a transfer has failed, the call sends nothing more. */
static void send_units(lcd_t *lcd, bool is_data, const uint8_t *bytes, size_t count)
{
    if (lcd->status == LCD_OK && lcd_port_spi_write(lcd->context, is_data, bytes, count) != 0) {
        lcd->status = LCD_ERROR_BUS;
    }
}

static NO_INLINE void send_unit(lcd_t *lcd, bool is_data, uint8_t byte)
{
    send_units(lcd, is_data, &byte, 1);
}

/* Sends a command, and data after it. */
static void send_run(lcd_t *lcd, uint8_t command, const uint8_t *bytes, size_t count)
{
    send_unit(lcd, false, command);
    send_units(lcd, true, bytes, count);
}
#elif WITH_SYNC_BYTE
/* A sync byte says whether data or a command follows, and each half of that fills the top of a byte.
 * The RS line stays high, as it is the chip's select. Once a transfer has failed, the call sends
 * nothing more. */
static void send_unit(lcd_t *lcd, bool is_data, uint8_t byte)
{
    const uint8_t packet[] = {(uint8_t)(is_data ? 0xFA : 0xF8), (uint8_t)(byte & 0xF0),
                              (uint8_t)(byte << 4)};
    if (lcd->status != LCD_OK) {
        return;
    }
    if (lcd_port_spi_write(lcd->context, true, packet, sizeof packet) != 0) {
        lcd->status = LCD_ERROR_BUS;
        return;
    }
#if WITH_PACING
    lcd_port_delay_us(lcd->context, is_data ? DATA_WAIT_US : COMMAND_WAIT_US);
#endif
}
#else
/* One byte a transfer: at this clock a stream would overrun the controller.
 * Once a transfer has failed, the call sends nothing more. */
static void send_unit(lcd_t *lcd, bool is_data, uint8_t byte)
{
    if (lcd->status != LCD_OK) {
        return;
    }
    if (lcd_port_spi_write(lcd->context, is_data, &byte, 1) != 0) {
        lcd->status = LCD_ERROR_BUS;
        return;
    }
    lcd_port_delay_us(lcd->context, is_data ? DATA_WAIT_US : COMMAND_WAIT_US);
}
#endif
