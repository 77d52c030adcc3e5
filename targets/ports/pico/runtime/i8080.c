#define DATA_LINES count_of(port->wiring.data)

/* The levels that put a value on the data pins. */
static lcd_sdk_pins_t levels_of(const port_t *port, uint32_t value)
{
    lcd_sdk_pins_t levels = 0;
    for (uint line = 0; line < DATA_LINES; line++, value >>= 1) {
        levels |= (lcd_sdk_pins_t)(value & 1) << port->wiring.data[line];
    }
    return levels;
}

static uint32_t larger(uint32_t first, uint32_t second)
{
    return first > second ? first : second;
}

/* What is left of some cycles once others have passed. */
static uint32_t rest_of(uint32_t cycles, uint32_t passed)
{
    return larger(cycles, passed) - passed;
}

/* The cycles of the system clock that cover a time. */
static uint32_t cycles_of(const port_t *port, uint32_t ns)
{
    const uint32_t mhz = (port->source_hz + 999999) / 1000000;
    return (ns * mhz + 999) / 1000;
}

/* Each half of the strobe gets a cycle more, as a pin's two edges are not equally fast. */
static void time_strobe(port_t *port, uint32_t cycle_ns, uint32_t low_ns, uint32_t high_ns)
{
    const uint32_t hold_ns = larger(LCD_DATA_HOLD_NS, LCD_ADDRESS_HOLD_NS);
    port->low_cycles = cycles_of(port, larger(low_ns, LCD_DATA_SETUP_NS)) + 1;
    port->high_cycles = larger(cycles_of(port, larger(high_ns, hold_ns)) + 1,
                               rest_of(cycles_of(port, cycle_ns), port->low_cycles));
}

static void tune(port_t *port)
{
    port->source_hz = clock_get_hz(clk_sys);
    port->setup_cycles = cycles_of(port, LCD_ADDRESS_SETUP_NS);
    time_strobe(port, LCD_WRITE_CYCLE_NS, LCD_WRITE_LOW_NS, LCD_WRITE_HIGH_NS);
}

static lcd_status_t open_bus(port_t *port)
{
    drive_pin(port->wiring.cs, true);
    drive_pin(port->wiring.wr, true);
#if WITH_WORD_READS
    drive_pin(port->wiring.rd, true);
#endif
    drive_pin(port->wiring.rs, false);
    port->is_in_a_row = true;
    for (uint line = 0; line < DATA_LINES; line++) {
        const pin_t pin = port->wiring.data[line];
        port->data_pins |= (lcd_sdk_pins_t)1 << pin;
        port->is_in_a_row = port->is_in_a_row && pin == port->wiring.data[0] + line;
        drive_pin(pin, false);
    }
    tune(port);
    return LCD_OK;
}

static lcd_status_t close_bus(port_t *port)
{
    (void)port;
    return LCD_OK;
}

static void select_register(port_t *port, bool is_data)
{
    if (port->source_hz != clock_get_hz(clk_sys)) {
        tune(port);
    }
    gpio_put(port->wiring.rs, is_data);
    write_pin(port->wiring.cs, false);
    busy_wait_at_least_cycles(port->setup_cycles);
}

static inline void strobe(lcd_sdk_pins_t wr, uint32_t low_cycles, uint32_t high_cycles)
{
    gpio_clr_mask64(wr);
    busy_wait_at_least_cycles(low_cycles);
    gpio_set_mask64(wr);
    busy_wait_at_least_cycles(high_cycles);
}

#if WITH_WORDS
void lcd_port_write_words(void *context, bool is_data, const uint16_t *units, size_t count)
#else
void lcd_port_write_bytes(void *context, bool is_data, const uint8_t *units, size_t count)
#endif
{
    port_t *port = open_port(context);
    if (!port) {
        return;
    }
    select_register(port, is_data);
    const lcd_sdk_pins_t wr = (lcd_sdk_pins_t)1 << port->wiring.wr;
    const uint32_t low_cycles = port->low_cycles, high_cycles = port->high_cycles;
    const lcd_sdk_pins_t pins = port->data_pins;
    const pin_t first = port->wiring.data[0];
    gpio_set_dir_out_masked64(pins);
    if (port->is_in_a_row) {
        for (; count > 0; count--) {
            gpio_put_masked64(pins, (lcd_sdk_pins_t)*units++ << first);
            strobe(wr, low_cycles, high_cycles);
        }
    } else {
        for (; count > 0; count--) {
            gpio_put_masked64(pins, levels_of(port, *units++));
            strobe(wr, low_cycles, high_cycles);
        }
    }
    write_pin(port->wiring.cs, true);
}
#if WITH_WORDS

#if PICO_RP2040
/* A Cortex-M0+ takes a known time for this loop: /WR is low for 4 + 3 * low cycles, and high for
 * 7 + 3 * high. An interrupt or a wait for flash only adds to them. count is not 0. */
static void repeat_strobe(const port_t *port, uint32_t count)
{
    const uint32_t low = (rest_of(port->low_cycles, 4) + 2) / 3;
    const uint32_t high = (rest_of(port->high_cycles, 7) + 2) / 3;
    uint32_t left;
    __asm volatile(".syntax unified\n"
                   "1: str %[wr], [%[set], #4]\n" /* gpio_clr follows gpio_set */
                   "   movs %[left], %[low]\n"
                   "2: subs %[left], #1\n"
                   "   bcs 2b\n"
                   "   str %[wr], [%[set]]\n"
                   "   movs %[left], %[high]\n"
                   "3: subs %[left], #1\n"
                   "   bcs 3b\n"
                   "   subs %[count], #1\n"
                   "   bne 1b\n"
                   : [count] "+&l"(count), [left] "=&l"(left)
                   : [wr] "l"(1u << port->wiring.wr), [set] "l"(&sio_hw->gpio_set),
                     [low] "l"(low), [high] "l"(high)
                   : "cc", "memory");
}
#else
static void repeat_strobe(const port_t *port, uint32_t count)
{
    const lcd_sdk_pins_t wr = (lcd_sdk_pins_t)1 << port->wiring.wr;
    const uint32_t low_cycles = port->low_cycles, high_cycles = port->high_cycles;
    for (; count > 0; count--) {
        strobe(wr, low_cycles, high_cycles);
    }
}
#endif

void lcd_port_repeat_word(void *context, uint16_t word, uint32_t count)
{
    port_t *port = open_port(context);
    if (!port || count == 0) {
        return;
    }
    select_register(port, true);
    gpio_put_masked64(port->data_pins, levels_of(port, word));
    gpio_set_dir_out_masked64(port->data_pins);
    repeat_strobe(port, count);
    write_pin(port->wiring.cs, true);
}
#endif
#if WITH_FAST_WRITE

void lcd_port_set_fast_write(void *context, bool on)
{
    port_t *port = open_port(context);
    if (port && on) {
        time_strobe(port, LCD_FAST_WRITE_CYCLE_NS, LCD_FAST_WRITE_LOW_NS, LCD_FAST_WRITE_HIGH_NS);
    } else if (port) {
        time_strobe(port, LCD_WRITE_CYCLE_NS, LCD_WRITE_LOW_NS, LCD_WRITE_HIGH_NS);
    }
}
#endif
#if WITH_WORD_READS

#define INPUT_CYCLES 4 /* a level takes some cycles from the pin to the processor */

uint16_t lcd_port_read_word(void *context, bool is_data)
{
    port_t *port = open_port(context);
    if (!port) {
        return 0;
    }
    select_register(port, is_data);
    gpio_set_dir_in_masked64(port->data_pins);
    busy_wait_at_least_cycles(cycles_of(port, LCD_READ_SETUP_NS));
    gpio_put(port->wiring.rd, false);
    busy_wait_at_least_cycles(cycles_of(port, LCD_READ_LOW_NS) + INPUT_CYCLES);
    const lcd_sdk_pins_t levels = (lcd_sdk_pins_t)gpio_get_all64();
    gpio_put(port->wiring.rd, true);
    const uint32_t high_ns = larger(LCD_READ_HIGH_NS, rest_of(LCD_READ_CYCLE_NS, LCD_READ_LOW_NS));
    busy_wait_at_least_cycles(cycles_of(port, high_ns));
    write_pin(port->wiring.cs, true);
    uint32_t word = 0;
    for (uint line = 0; line < DATA_LINES; line++) {
        word |= (uint32_t)(levels >> port->wiring.data[line] & 1) << line;
    }
    return (uint16_t)word;
}
#endif
