// #insert i2c_transmit

/* Sets the status to whether a display is there. It gets a control byte that nothing follows. */
static void probe(lcd_t *lcd)
{
    static const uint8_t control = CONTROL_COMMANDS;
    lcd->status = LCD_OK;
    transmit(lcd, &control, 1);
}

#if WITH_STREAMING
#define NO_COMMAND (-1)

/* Sends bytes in as few transactions as will hold them. The first may also carry a command. */
static void send_frames(lcd_t *lcd, int command, uint8_t control, const uint8_t *bytes,
                        uint8_t count)
{
    uint8_t frame[MAX_TRANSFER];
    uint8_t size = 0;
    if (command != NO_COMMAND) {
        frame[size++] = CONTROL_ONE_COMMAND;
        frame[size++] = (uint8_t)command;
    }
    do {
        frame[size++] = control;
        for (; count > 0 && size < MAX_TRANSFER; count--) {
            frame[size++] = *bytes++;
        }
        transmit(lcd, frame, size);
        size = 0;
    } while (count > 0);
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
    const uint8_t frame[2] = {control, byte};
    transmit(lcd, frame, sizeof frame);
#if WITH_PACING
    if (lcd->status == LCD_OK) {
        lcd_port_delay_us(lcd->context, is_data ? DATA_WAIT_US : COMMAND_WAIT_US);
    }
#endif
}
