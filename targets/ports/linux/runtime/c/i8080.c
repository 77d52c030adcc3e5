#define DATA_LINES (sizeof port->wiring.data / sizeof *port->wiring.data)

/* The bits of the control lines. */
#define LINE_RS 1u
#define LINE_WR 2u
#if WITH_WORD_READS
#define LINE_RD 4u
#define CONTROL_LINES 3
#define IDLE_LINES (LINE_WR | LINE_RD)
#else
#define CONTROL_LINES 2
#define IDLE_LINES LINE_WR
#endif

static bool open_bus(lcd_linux_t *port)
{
#if WITH_WORD_READS
    const unsigned control[] = {port->wiring.rs, port->wiring.wr, port->wiring.rd};
#else
    const unsigned control[] = {port->wiring.rs, port->wiring.wr};
#endif
    return (port->control = claim_lines(port, control, CONTROL_LINES, IDLE_LINES)) >= 0 &&
           (port->data = claim_lines(port, port->wiring.data, DATA_LINES, 0)) >= 0;
}

static void select_register(lcd_linux_t *port, uint32_t rs)
{
    set_lines(port, port->control, rs | IDLE_LINES, CONTROL_LINES);
    wait_ns(LCD_ADDRESS_SETUP_NS);
}

/* Each half lasts a whole cycle, which covers every setup, hold and pulse time. */
static void strobe(lcd_linux_t *port, uint32_t rs)
{
    set_lines(port, port->control, (rs | IDLE_LINES) & ~LINE_WR, CONTROL_LINES);
    wait_ns(LCD_WRITE_CYCLE_NS);
    set_lines(port, port->control, rs | IDLE_LINES, CONTROL_LINES);
    wait_ns(LCD_WRITE_CYCLE_NS);
}

#if WITH_WORDS
void lcd_port_write_words(void *context, bool is_data, const uint16_t *units, size_t count)
#else
void lcd_port_write_bytes(void *context, bool is_data, const uint8_t *units, size_t count)
#endif
{
    lcd_linux_t *port = (lcd_linux_t *)context;
    const uint32_t rs = is_data ? LINE_RS : 0;
    select_register(port, rs);
    for (; count > 0; count--) {
        set_lines(port, port->data, *units++, DATA_LINES);
        strobe(port, rs);
    }
}
#if WITH_WORDS

void lcd_port_repeat_word(void *context, uint16_t word, uint32_t count)
{
    lcd_linux_t *port = (lcd_linux_t *)context;
    select_register(port, LINE_RS);
    set_lines(port, port->data, word, DATA_LINES);
    for (; count > 0; count--) {
        strobe(port, LINE_RS);
    }
}
#endif
#if WITH_FAST_WRITE

/* System calls are slower than the normal write cycle already. */
void lcd_port_set_fast_write(void *context, bool on)
{
    (void)context;
    (void)on;
}
#endif
#if WITH_WORD_READS

uint16_t lcd_port_read_word(void *context, bool is_data)
{
    lcd_linux_t *port = (lcd_linux_t *)context;
    const uint32_t rs = is_data ? LINE_RS : 0;
    struct gpio_v2_line_config config = {.flags = GPIO_V2_LINE_FLAG_INPUT};
    struct gpio_v2_line_values values = {.mask = MASK_OF(DATA_LINES)};
    if (control_lines(port, port->data, GPIO_V2_LINE_SET_CONFIG_IOCTL, &config) < 0) {
        return 0;
    }
    select_register(port, rs);
    set_lines(port, port->control, rs | LINE_WR, CONTROL_LINES);
    wait_ns(LCD_READ_LOW_NS);
    control_lines(port, port->data, GPIO_V2_LINE_GET_VALUES_IOCTL, &values);
    set_lines(port, port->control, rs | IDLE_LINES, CONTROL_LINES);
    wait_ns(LCD_READ_CYCLE_NS);
    config = as_outputs(0, DATA_LINES);
    control_lines(port, port->data, GPIO_V2_LINE_SET_CONFIG_IOCTL, &config);
    return (uint16_t)values.bits;
}
#endif
