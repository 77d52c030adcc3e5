#define DATA_LINES (sizeof port->wiring.data / sizeof *port->wiring.data)

/* The bits of the control lines. */
#define LINE_RS 1u
#define LINE_WR 2u

static bool open_bus(lcd_linux_t *port)
{
    const unsigned control[] = {port->wiring.rs, port->wiring.wr};
    return (port->control = claim_lines(port, control, 2, LINE_WR)) >= 0 &&
           (port->data = claim_lines(port, port->wiring.data, DATA_LINES, 0)) >= 0;
}

static void select_register(lcd_linux_t *port, uint32_t rs)
{
    set_lines(port, port->control, rs | LINE_WR, 2);
    wait_ns(LCD_ADDRESS_SETUP_NS);
}

/* Each half lasts a whole cycle, which covers every setup, hold and pulse time. */
static void strobe(lcd_linux_t *port, uint32_t rs)
{
    set_lines(port, port->control, rs, 2);
    wait_ns(LCD_WRITE_CYCLE_NS);
    set_lines(port, port->control, rs | LINE_WR, 2);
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
