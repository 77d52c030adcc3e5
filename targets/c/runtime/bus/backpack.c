#if WITH_MCP230XX
// #insert mcp230xx
#elif WITH_SPI
/* A transfer for each state of the pins, which the 74HC595 shows as CS rises.
 * Once one has failed, the call sends nothing more. */
static NO_INLINE void transmit(lcd_t *lcd, const uint8_t *states, uint8_t count)
{
    for (; count > 0 && lcd->status == LCD_OK; count--) {
        if (lcd_port_spi_write(lcd->context, false, states++, 1) != 0) {
            lcd->status = LCD_ERROR_BUS;
        }
    }
}
#else
// #insert i2c_transmit
#endif

#if WITH_TWO_CHIPS
#define ENABLE(lcd) ((lcd)->chips)
#else
#define ENABLE(lcd) WIRE_E
#endif
#if WITH_NIBBLE_TABLE
#define DATA_LEVELS(nibble) FLASH_U8(&nibble_levels[nibble])
#else
#define DATA_LEVELS(nibble) ((uint8_t)((nibble) << NIBBLE_SHIFT))
#endif

/* A nibble takes two states, E high and E low. All pins change at once, so a new RS takes a third,
 * before E rises. */
#define NIBBLE_STATES 3

/* Sends the first nibbles of byte as a command (2, 1 or none), and then count bytes of data. */
static NO_INLINE void send_nibbles(lcd_t *lcd, uint8_t byte, uint8_t nibbles, const uint8_t *bytes,
                                   uint8_t count)
{
    uint8_t frame[MAX_STATES];
    uint8_t *end = frame;
    for (uint8_t idle = lcd->levels & WIRE_BACKLIGHT;; idle |= WIRE_RS) {
#if WITH_PADDING
        const uint16_t padding = nibbles == 2 ? PADDING : 0;
#endif
        for (; nibbles > 0; nibbles--, byte = (uint8_t)(byte << 4)) {
            if ((uint8_t)(end - frame) > MAX_STATES - NIBBLE_STATES) {
                transmit(lcd, frame, (uint8_t)(end - frame));
                end = frame;
            }
            if (lcd->levels != idle) {
                *end++ = lcd->levels = idle;
            }
            const uint8_t levels = idle | DATA_LEVELS(byte >> 4);
            *end++ = levels | ENABLE(lcd);
            *end++ = levels;
        }
#if WITH_PADDING
        for (uint16_t sent = 0; sent < padding; sent++) {
            if (end == frame + MAX_STATES) {
                transmit(lcd, frame, MAX_STATES);
                end = frame;
            }
            *end++ = idle; /* the controller is still busy */
        }
#endif
        if (count == 0) {
            break;
        }
        count--;
        byte = *bytes++;
        nibbles = 2;
    }
    transmit(lcd, frame, (uint8_t)(end - frame));
}

/* Sends a command, and data after it. */
static void send_run(lcd_t *lcd, uint8_t command, const uint8_t *bytes, uint8_t count)
{
    send_nibbles(lcd, command, 2, bytes, count);
}

static void send_unit(lcd_t *lcd, bool is_data, uint8_t byte)
{
    if (is_data) {
        send_nibbles(lcd, 0, 0, &byte, 1);
    } else {
        send_nibbles(lcd, byte, 2, NULL, 0);
    }
#if WITH_PACING
    if (lcd->status == LCD_OK) {
        lcd_port_delay_us(lcd->context, is_data ? DATA_WAIT_US : COMMAND_WAIT_US);
    }
#endif
}

static void send_units(lcd_t *lcd, bool is_data, const uint8_t *bytes, uint8_t count)
{
    if (is_data) {
        send_nibbles(lcd, 0, 0, bytes, count);
        return;
    }
    for (; count > 0; count--) {
        send_unit(lcd, false, *bytes++);
    }
}

static void send_sync(lcd_t *lcd, uint8_t nibble)
{
    send_nibbles(lcd, (uint8_t)(nibble << 4), 1, NULL, 0);
}

static void put_levels(lcd_t *lcd, uint8_t levels)
{
    transmit(lcd, &levels, 1);
}

#if WITH_MCP230XX
/* The expander powers up with inputs, and an earlier program may have left it in any mode.
 * The levels go first, so that E is low when it becomes an output. */
#elif WITH_SPI
/* The register powers up with any levels. */
#else
/* The expander powers up with every pin high. E must fall before the others change. */
#endif
static void open_bus(lcd_t *lcd)
{
#if WITH_TWO_PORTS
    write_register(lcd, REG_BANKED_IOCON, 0);
#endif
#if WITH_MCP230XX
    write_register(lcd, REG_IOCON, BYTE_MODE);
#endif
#if WITH_PCF8574
    lcd->levels = PARKED_LEVELS | (lcd->levels & WIRE_BACKLIGHT);
#else
    lcd->levels &= WIRE_BACKLIGHT;
#endif
    transmit(lcd, &lcd->levels, 1);
#if WITH_MCP230XX
    write_register(lcd, REG_IODIR, SPARE_PINS);
#endif
#if WITH_TWO_PORTS
    write_register(lcd, REG_OTHER_IODIR, OTHER_SPARE_PINS);
#endif
}
#if WITH_READS

/* One read cycle. A pin that the expander holds high can be pulled low, and so is an input. */
static uint8_t receive_nibble(lcd_t *lcd, uint8_t levels)
{
    uint8_t pins = 0;
    put_levels(lcd, levels | WIRE_E);
    if (lcd->status == LCD_OK && lcd_port_i2c_read(lcd->context, lcd->address, &pins) != 0) {
        lcd->status = LCD_ERROR_BUS;
    }
    put_levels(lcd, levels);
    uint8_t nibble = 0;
    while (DATA_LEVELS(nibble) != (pins & WIRE_DATA)) {
        nibble++;
    }
    return nibble;
}

static uint8_t receive_unit(lcd_t *lcd, bool is_data)
{
    lcd->levels = (lcd->levels & WIRE_BACKLIGHT) | WIRE_DATA | WIRE_RW | (is_data ? WIRE_RS : 0);
    put_levels(lcd, lcd->levels);
    const uint8_t high = receive_nibble(lcd, lcd->levels);
    const uint8_t low = receive_nibble(lcd, lcd->levels);
#if WITH_PADDING
    for (uint16_t idle = 0; idle < PADDING; idle++) {
        put_levels(lcd, lcd->levels); /* the controller is still busy */
    }
#endif
    return (uint8_t)(high << 4 | low);
}
#endif

static void switch_backlight(lcd_t *lcd, bool on)
{
#if WITH_BACKLIGHT_COLOR
    /* A pin cannot dim, so any level above 0 lights it. */
    const uint16_t color = (uint16_t)((lcd->red ? WIRE_RED : 0) | (lcd->green ? WIRE_GREEN : 0) |
                                      (lcd->blue ? WIRE_BLUE : 0));
    const uint16_t lit = on ? color : 0;
    lcd->levels = (uint8_t)((lcd->levels & ~WIRE_BACKLIGHT) | (LIGHT_OFF ^ lit));
    lcd->other_levels = (uint8_t)(OTHER_LIGHT_OFF ^ lit >> 8);
#else
    lcd->levels = (uint8_t)((lcd->levels & ~WIRE_BACKLIGHT) | (on ? LIGHT_ON : LIGHT_OFF));
#if WITH_TWO_PORTS
    lcd->other_levels = on ? OTHER_LIGHT_ON : OTHER_LIGHT_OFF;
#endif
#endif
    put_levels(lcd, lcd->levels);
}
