/* One transaction. Once one has failed, the call sends nothing more. */
static NO_INLINE void write_packet(lcd_t *lcd, const uint8_t *packet, uint8_t size)
{
    if (lcd->status == LCD_OK &&
        lcd_port_i2c_write(lcd->context, lcd->address, packet, size) != 0) {
        lcd->status = LCD_ERROR_BUS;
    }
}

static NO_INLINE void write_register(lcd_t *lcd, uint8_t address, uint8_t value)
{
    const uint8_t packet[2] = {address, value};
    write_packet(lcd, packet, sizeof packet);
}

#if WITH_TWO_PORTS
/* Sends states of the pins. The bytes go to the latches of the two ports in turn. */
#else
/* Sends states of the pins. Every byte goes to the output latch. */
#endif
static NO_INLINE void transmit(lcd_t *lcd, const uint8_t *states, uint8_t count)
{
    uint8_t packet[MAX_TRANSFER];
    uint8_t *end = packet;
    *end++ = REG_OLAT;
    for (; count > 0; count--) {
        *end++ = *states++;
#if WITH_TWO_PORTS
        *end++ = lcd->other_levels;
#endif
    }
    write_packet(lcd, packet, (uint8_t)(end - packet));
}
