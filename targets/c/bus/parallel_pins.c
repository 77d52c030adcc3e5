#if WITH_TWO_CHIPS
#define ENABLE(lcd) ((lcd)->chips)
#else
#define ENABLE(lcd) LCD_PIN_E
#endif

static void open_bus(lcd_t *lcd)
{
    lcd_port_set_control(lcd->context, 0);
}

/* Sets the control pins, and lets them settle before E may rise. */
static void select_register(lcd_t *lcd, uint8_t levels)
{
    lcd_port_set_control(lcd->context, levels);
    lcd_port_delay_us(lcd->context, SETUP_US);
}

/* One write cycle. The controller takes value as E falls. */
static void pulse_out(lcd_t *lcd, uint8_t levels, uint8_t value, uint16_t then_us)
{
    lcd_port_set_data(lcd->context, value);
    lcd_port_set_control(lcd->context, levels | ENABLE(lcd));
    lcd_port_delay_us(lcd->context, PULSE_US);
    lcd_port_set_control(lcd->context, levels);
    lcd_port_delay_us(lcd->context, then_us);
}
#if WITH_READS

/* One read cycle. */
static uint8_t pulse_in(lcd_t *lcd, uint8_t levels)
{
    lcd_port_set_control(lcd->context, levels | LCD_PIN_E);
    lcd_port_delay_us(lcd->context, PULSE_US);
    const uint8_t value = lcd_port_get_data(lcd->context);
    lcd_port_set_control(lcd->context, levels);
    lcd_port_delay_us(lcd->context, HOLD_US);
    return value;
}

static uint8_t sample_register(lcd_t *lcd, bool is_data)
{
    const uint8_t levels = is_data ? LCD_PIN_RW | LCD_PIN_RS : LCD_PIN_RW;
    lcd_port_release_data(lcd->context);
    select_register(lcd, levels);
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
    select_register(lcd, 0);
    pulse_out(lcd, 0, lines, HOLD_US);
}

static void drive_register(lcd_t *lcd, bool is_data, uint8_t byte)
{
    const uint8_t levels = is_data ? LCD_PIN_RS : 0;
    select_register(lcd, levels);
#if WITH_FOUR_BITS
    pulse_out(lcd, levels, byte >> 4, HOLD_US);
    byte &= 0x0F;
#endif
#if WITH_BUSY_FLAG
    pulse_out(lcd, levels, byte, HOLD_US);
#else
    pulse_out(lcd, levels, byte, is_data ? DATA_WAIT_US : COMMAND_WAIT_US);
#endif
}
