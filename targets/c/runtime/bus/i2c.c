#if WITH_STREAMING
// #insert i2c_transmit
#else
/* One transaction, of 1 or 2 bytes. Once one has failed, the call sends nothing more. */
static NO_INLINE void transmit(lcd_t *lcd, uint8_t control, uint8_t byte, uint8_t size)
{
    lcd->packet[0] = control;
    lcd->packet[1] = byte;
    if (lcd->status == LCD_OK &&
        lcd_port_i2c_write(lcd->context, lcd->address, lcd->packet, size) != 0) {
        lcd->status = LCD_ERROR_BUS;
    }
}
#endif

/* Sets the status to whether a display is there. It gets a control byte that nothing follows. */
static void probe(lcd_t *lcd)
{
#if WITH_STREAMING
    static const uint8_t control = CONTROL_COMMANDS;
    lcd->status = LCD_OK;
    transmit(lcd, &control, 1);
#else
    lcd->status = LCD_OK;
    transmit(lcd, CONTROL_COMMANDS, 0, 1);
#endif
}

#if WITH_STREAMING
#define NO_COMMAND (-1)

/* Sends bytes in as few transactions as will hold them. The first may also carry a command. */
static void send_frames(lcd_t *lcd, int command, uint8_t control, const uint8_t *bytes,
                        uint8_t count)
{
    uint8_t frame[MAX_TRANSFER];
    uint8_t *end = frame;
    uint8_t room = MAX_TRANSFER - 1;
    if (command != NO_COMMAND) {
        *end++ = CONTROL_ONE_COMMAND;
        *end++ = (uint8_t)command;
        room -= 2;
    }
    while (count > 0) {
        uint8_t part = count < room ? count : room;
        count -= part;
        *end++ = control;
        do {
            *end++ = *bytes++;
        } while (--part > 0);
        transmit(lcd, frame, (uint8_t)(end - frame));
        end = frame;
        room = MAX_TRANSFER - 1;
    }
}

static void send_units(lcd_t *lcd, bool is_data, const uint8_t *bytes, uint8_t count)
{
    send_frames(lcd, NO_COMMAND, is_data ? CONTROL_DATA : CONTROL_COMMANDS, bytes, count);
}

/* Sends a command, and data after it. */
static void send_run(lcd_t *lcd, uint8_t command, const uint8_t *bytes, uint8_t count)
{
    send_frames(lcd, command, CONTROL_DATA, bytes, count);
}

#else
/* One byte a transaction: at this clock a stream would overrun the controller. */
#endif
static void send_unit(lcd_t *lcd, bool is_data, uint8_t byte)
{
    const uint8_t control = is_data ? CONTROL_DATA : CONTROL_COMMANDS;
#if WITH_STREAMING
    const uint8_t frame[2] = {control, byte};
    transmit(lcd, frame, sizeof frame);
#else
    transmit(lcd, control, byte, 2);
#endif
#if WITH_PACING
    if (lcd->status == LCD_OK) {
        lcd_port_delay_us(lcd->context, is_data ? DATA_WAIT_US : COMMAND_WAIT_US);
    }
#endif
}
#if WITH_LED_CHIP

// #insert led_chip
#endif
