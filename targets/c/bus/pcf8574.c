// #insert i2c_transmit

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
#define NO_COMMAND (-1)

/* Port levels that wait to go out in one transaction. */
typedef struct {
    uint8_t size;
    uint8_t frame[MAX_TRANSFER];
} batch_t;

static void queue_levels(lcd_t *lcd, batch_t *batch, uint8_t levels)
{
    if (batch->size == MAX_TRANSFER) {
        transmit(lcd, batch->frame, MAX_TRANSFER);
        batch->size = 0;
    }
    batch->frame[batch->size++] = levels;
}

/* One write cycle. All pins change at once, so a new RS goes out alone before E rises. */
static void queue_nibble(lcd_t *lcd, batch_t *batch, uint8_t rs, uint8_t nibble)
{
    uint8_t levels = (lcd->levels & WIRE_BACKLIGHT) | rs;
    if (levels != lcd->levels) {
        lcd->levels = levels;
        queue_levels(lcd, batch, levels);
    }
    levels |= DATA_LEVELS(nibble);
    queue_levels(lcd, batch, levels | ENABLE(lcd));
    queue_levels(lcd, batch, levels);
}

static void queue_byte(lcd_t *lcd, batch_t *batch, uint8_t rs, uint8_t byte)
{
    queue_nibble(lcd, batch, rs, byte >> 4);
    queue_nibble(lcd, batch, rs, byte & 0x0F);
#if WITH_PADDING
    for (uint16_t idle = 0; idle < PADDING; idle++) {
        queue_levels(lcd, batch, lcd->levels); /* the controller is still busy */
    }
#endif
}

/* Sends a command, unless it is NO_COMMAND, and data after it. */
static void send_run(lcd_t *lcd, int command, const uint8_t *bytes, uint8_t count)
{
    batch_t batch;
    batch.size = 0;
    if (command != NO_COMMAND) {
        queue_byte(lcd, &batch, 0, (uint8_t)command);
    }
    for (; count > 0; count--) {
        queue_byte(lcd, &batch, WIRE_RS, *bytes++);
    }
    transmit(lcd, batch.frame, batch.size);
}

static void send_units(lcd_t *lcd, bool is_data, const uint8_t *bytes, uint8_t count)
{
    if (is_data) {
        send_run(lcd, NO_COMMAND, bytes, count);
        return;
    }
    for (; count > 0; count--) {
        send_run(lcd, *bytes++, NULL, 0);
    }
}

static void send_unit(lcd_t *lcd, bool is_data, uint8_t byte)
{
    send_run(lcd, is_data ? NO_COMMAND : byte, &byte, is_data);
}

static void send_sync(lcd_t *lcd, uint8_t nibble)
{
    batch_t batch;
    batch.size = 0;
    queue_nibble(lcd, &batch, 0, nibble);
    transmit(lcd, batch.frame, batch.size);
}

static void put_levels(lcd_t *lcd, uint8_t levels)
{
    transmit(lcd, &levels, 1);
}

/* The expander powers up with every pin high. E must fall before the others change. */
static void open_bus(lcd_t *lcd)
{
    const uint8_t backlight = lcd->levels & WIRE_BACKLIGHT;
    put_levels(lcd, PARKED_LEVELS | backlight);
    lcd->levels = WIRE_RS | backlight;
}
#if WITH_READS

/* One read cycle. A pin that the expander holds high can be pulled low, and so is an input. */
static uint8_t receive_nibble(lcd_t *lcd, uint8_t levels)
{
    uint8_t pins = 0;
    put_levels(lcd, levels | WIRE_E);
    if (lcd->status == LCD_OK && lcd_port_i2c_read(lcd->context, LCD_I2C_ADDRESS, &pins) != 0) {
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
    lcd->levels = (uint8_t)((lcd->levels & ~WIRE_BACKLIGHT) | (on ? LIGHT_ON : LIGHT_OFF));
    put_levels(lcd, lcd->levels);
}
