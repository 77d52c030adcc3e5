#define DATA_LINES (sizeof port->wiring.data / sizeof *port->wiring.data)

/* /WR is low for LOW_NS, and high for HIGH_NS. Together they cover every time of a write cycle. */
#define LONGER(first, second) ((first) > (second) ? (first) : (second))
#define LOW_NS LONGER(LCD_WRITE_LOW_NS, LCD_DATA_SETUP_NS)
#define HOLD_NS LONGER(LCD_DATA_HOLD_NS, LCD_ADDRESS_HOLD_NS)
#define HIGH_NS (LONGER(LCD_WRITE_CYCLE_NS, LOW_NS + LONGER(LCD_WRITE_HIGH_NS, HOLD_NS)) - LOW_NS)

/* The CPU cycles of both halves. */
typedef struct {
    uint32_t low, high;
} pace_t;

static uint32_t cycles_of(uint32_t ns)
{
    return (ns * cycles_per_us() + 999) / 1000;
}

static void drive_lines(const port_t *port)
{
    for (size_t line = 0; line < DATA_LINES; line++) {
        drive_pin(port->wiring.data[line], false);
    }
}

static lcd_status_t open_bus(port_t *port)
{
    drive_pin(port->wiring.cs, true);
    drive_pin(port->wiring.wr, true);
#if WITH_WORD_READS
    drive_pin(port->wiring.rd, true);
#endif
    drive_pin(port->wiring.rs, false);
    drive_lines(port);
    return LCD_OK;
}

static lcd_status_t close_bus(port_t *port)
{
    (void)port;
    return LCD_OK;
}

static void select_register(const port_t *port, bool is_data, uint32_t setup_ns)
{
    write_pin(port->wiring.rs, is_data);
    write_pin(port->wiring.cs, false);
    wait_cycles(cycles_of(setup_ns));
}

static pace_t start_writing(const port_t *port, bool is_data)
{
    const pace_t pace = {cycles_of(LOW_NS), cycles_of(HIGH_NS)};
    select_register(port, is_data, LCD_ADDRESS_SETUP_NS);
    return pace;
}

/* One write cycle. Of the data lines, it sets only those in changed. */
static void write_unit(const port_t *port, pace_t pace, uint32_t unit, uint32_t changed)
{
    for (size_t line = 0; changed != 0; line++, changed >>= 1) {
        if (changed & 1) {
            write_pin(port->wiring.data[line], unit >> line & 1);
        }
    }
    write_pin(port->wiring.wr, false);
    wait_cycles(pace.low);
    write_pin(port->wiring.wr, true);
    wait_cycles(pace.high);
}

/* A block starts by setting every line, as another display may share them. */
#define ALL_LINES ((1u << DATA_LINES) - 1)

#if WITH_WORDS
void lcd_port_write_words(void *context, bool is_data, const uint16_t *units, size_t count)
#else
void lcd_port_write_bytes(void *context, bool is_data, const uint8_t *units, size_t count)
#endif
{
    const port_t *port = open_port(context);
    if (!port) {
        return;
    }
    const pace_t pace = start_writing(port, is_data);
    for (size_t at = 0; at < count; at++) {
        write_unit(port, pace, units[at], at == 0 ? ALL_LINES : (uint32_t)(units[at] ^ units[at - 1]));
    }
    write_pin(port->wiring.cs, true);
}
#if WITH_WORDS

void lcd_port_repeat_word(void *context, uint16_t word, uint32_t count)
{
    const port_t *port = open_port(context);
    if (!port) {
        return;
    }
    const pace_t pace = start_writing(port, true);
    for (uint32_t at = 0; at < count; at++) {
        write_unit(port, pace, word, at == 0 ? ALL_LINES : 0);
    }
    write_pin(port->wiring.cs, true);
}
#endif
#if WITH_FAST_WRITE

/* This port keeps the normal write cycle, which is safe in every mode. */
void lcd_port_set_fast_write(void *context, bool on)
{
    (void)context;
    (void)on;
}
#endif
#if WITH_WORD_READS

uint16_t lcd_port_read_word(void *context, bool is_data)
{
    const port_t *port = open_port(context);
    uint16_t word = 0;
    if (!port) {
        return word;
    }
    for (size_t line = 0; line < DATA_LINES; line++) {
        release_pin(port->wiring.data[line]);
    }
    select_register(port, is_data, LCD_READ_SETUP_NS);
    write_pin(port->wiring.rd, false);
    wait_cycles(cycles_of(LCD_READ_LOW_NS));
    for (size_t line = 0; line < DATA_LINES; line++) {
        word |= (uint16_t)(read_pin(port->wiring.data[line]) << line);
    }
    write_pin(port->wiring.rd, true);
    wait_cycles(cycles_of(LONGER(LCD_READ_CYCLE_NS, LCD_READ_HIGH_NS)));
    write_pin(port->wiring.cs, true);
    drive_lines(port);
    return word;
}
#endif
