#if WITH_TWO_CHIPS
#define ENABLE(lcd) ((lcd)->chips)
#else
#define ENABLE(lcd) LCD_PIN_E
#endif

static void open_bus(lcd_t *lcd)
{
    lcd_port_set_control(lcd->context, 0);
}

/* Sets the control pins, and holds them for a time. */
static NO_INLINE void hold_control(lcd_t *lcd, uint8_t levels, uint16_t us)
{
    lcd_port_set_control(lcd->context, levels);
    lcd_port_delay_us(lcd->context, us);
}

#if WITH_BUSY_FLAG
#define WAIT_AFTER(levels) HOLD_US
#else
#define WAIT_AFTER(levels) ((levels) ? DATA_WAIT_US : COMMAND_WAIT_US)
#endif

#if WITH_FOUR_BITS
/* Writes the first nibbles of byte, 2 or 1. The controller takes each as E falls. */
static void write_lines(lcd_t *lcd, uint8_t levels, uint8_t byte, uint8_t nibbles)
#else
/* Writes a byte. The controller takes it as E falls. */
static void write_lines(lcd_t *lcd, uint8_t levels, uint8_t byte)
#endif
{
#if WITH_ARDUINO_PORT
#ifdef LCD_PORT_WRITES_LINES
    (void)hold_control; /* only a read needs it */
#if WITH_FOUR_BITS
    lcd_port_write_lines(lcd->context, levels | ENABLE(lcd), byte, nibbles);
#else
    lcd_port_write_lines(lcd->context, levels | ENABLE(lcd), byte, 1);
#endif
#else
    // #insert parallel_write
#endif
#else
    // #insert parallel_write
#endif
}
#if WITH_READS

/* One read cycle. */
static uint8_t pulse_in(lcd_t *lcd, uint8_t levels)
{
    hold_control(lcd, levels | LCD_PIN_E, PULSE_US);
    const uint8_t value = lcd_port_get_data(lcd->context);
    hold_control(lcd, levels, HOLD_US);
    return value;
}

static uint8_t sample_register(lcd_t *lcd, bool is_data)
{
    const uint8_t levels = is_data ? LCD_PIN_RW | LCD_PIN_RS : LCD_PIN_RW;
    lcd_port_release_data(lcd->context);
    hold_control(lcd, levels, SETUP_US);
#if WITH_FOUR_BITS
    const uint8_t high = pulse_in(lcd, levels);
    return (uint8_t)(high << 4 | (pulse_in(lcd, levels) & 0x0F));
#else
    return pulse_in(lcd, levels);
#endif
}
#endif

static void send_sync(lcd_t *lcd, uint8_t lines)
{
#if WITH_FOUR_BITS
    write_lines(lcd, 0, (uint8_t)(lines << 4), 1);
#else
    write_lines(lcd, 0, lines);
#endif
}

static void drive_register(lcd_t *lcd, bool is_data, uint8_t byte)
{
#if WITH_FOUR_BITS
    write_lines(lcd, is_data ? LCD_PIN_RS : 0, byte, 2);
#else
    write_lines(lcd, is_data ? LCD_PIN_RS : 0, byte);
#endif
}
