/* The unit's limits. Its period is in cycles of the system clock. */
#define FASTEST_HZ 1000000u
#define SHORTEST_PERIOD 20u
#define LONGEST_PERIOD 109000u

#define CLOCK_HZ (LCD_I2C_CLOCK_HZ < FASTEST_HZ ? LCD_I2C_CLOCK_HZ : FASTEST_HZ)
#define CLOCKS_PER_BYTE 9u
#define PATIENCE_US 25000u /* for a device that holds the clock */

/* The SDK rounds to the nearest period, which could be too short. */
static uint32_t least_period(void)
{
    const uint32_t period = (clock_get_hz(clk_sys) + CLOCK_HZ - 1) / CLOCK_HZ;
    return period > SHORTEST_PERIOD ? period : SHORTEST_PERIOD;
}

static uint32_t current_period(const port_t *port)
{
    const i2c_hw_t *unit = i2c_get_hw(port->i2c);
    return unit->fs_scl_hcnt + unit->fs_scl_lcnt;
}

/* One clock of the bus, rounded up. */
static uint32_t clock_us(const port_t *port)
{
    return current_period(port) * 1000 / (clock_get_hz(clk_sys) / 1000) + 1;
}

static bool is_running(const port_t *port)
{
    return (i2c_get_hw(port->i2c)->enable & I2C_IC_ENABLE_ENABLE_BITS) != 0;
}

/* Slows the bus down if it is too fast. It never speeds it up, as another device may be slower. */
static lcd_status_t limit_clock(port_t *port)
{
    const uint32_t period = least_period();
    if (period > LONGEST_PERIOD) {
        return fail(port, LCD_ERROR_RANGE, "scl", "the I2C unit is not that slow: raise bus.clock");
    }
    if (!is_running(port)) {
        i2c_init(port->i2c, clock_get_hz(clk_sys) / period);
    } else if (current_period(port) < period) {
        i2c_set_baudrate(port->i2c, clock_get_hz(clk_sys) / period);
    }
    return LCD_OK;
}

/* Takes the lines from the unit, for what it cannot send. */
static void take_lines(const port_t *port)
{
    busy_wait_us_32(2 * clock_us(port)); /* a STOP may still be on its way */
    gpio_init(port->wiring.sda);
    gpio_init(port->wiring.scl);
}

static void return_lines(const port_t *port)
{
    gpio_set_function(port->wiring.sda, GPIO_FUNC_I2C);
    gpio_set_function(port->wiring.scl, GPIO_FUNC_I2C);
}

/* Pulls a line low, or lets it rise, for at least half a clock. */
static void set_line(const port_t *port, pin_t pin, bool level)
{
    gpio_set_dir(pin, level ? GPIO_IN : GPIO_OUT);
    busy_wait_us_32(clock_us(port) / 2 + 2);
}

/* A device that was cut off within a byte holds SDA low, until it has had the rest of its clocks. */
static void free_bus(const port_t *port)
{
    take_lines(port);
    for (uint clock = 0; clock < CLOCKS_PER_BYTE && !gpio_get(port->wiring.sda); clock++) {
        set_line(port, port->wiring.scl, false);
        set_line(port, port->wiring.scl, true);
    }
    return_lines(port);
}

/* GPIOs go round in fours: SDA and SCL of unit 0, and then of unit 1. */
static lcd_status_t open_bus(port_t *port)
{
    const pin_t sda = port->wiring.sda, scl = port->wiring.scl;
    if (sda % 2 != 0) {
        return fail(port, LCD_ERROR_RANGE, "sda", "it is no SDA pin: take an even GPIO");
    }
    if (scl % 4 != sda % 4 + 1) {
        return fail(port, LCD_ERROR_RANGE, "scl", "it is no SCL pin of sda's unit: take sda + 1");
    }
    port->i2c = sda % 4 == 0 ? i2c0 : i2c1;
    const lcd_status_t status = limit_clock(port);
    if (status == LCD_OK) {
        gpio_pull_up(sda);
        gpio_pull_up(scl);
        free_bus(port);
    }
    return status;
}

static lcd_status_t close_bus(port_t *port)
{
    (void)port;
    return LCD_OK;
}

/* Twice the time of count bytes and an address, and some more. */
static uint time_limit_us(const port_t *port, size_t count)
{
    return PATIENCE_US + 2 * CLOCKS_PER_BYTE * clock_us(port) * (count + 1);
}

static lcd_status_t fail_as_stuck(port_t *port)
{
    return fail(port, LCD_ERROR_TIMEOUT, "", "the I2C bus is stuck: look for a short, or a device "
                                             "with no supply");
}

/* What the SDK's result means. A refused byte gives a short count, not an error. */
static lcd_status_t status_of(port_t *port, int result, size_t count)
{
    if (result == PICO_ERROR_TIMEOUT) {
        /* The unit is still within the transaction, and only a reset takes it out. */
        i2c_init(port->i2c, clock_get_hz(clk_sys) / current_period(port));
        free_bus(port);
        return fail_as_stuck(port);
    }
    if (result < 0) {
        free_bus(port); /* the unit also gives up if it finds SDA low */
        return fail(port, LCD_ERROR_BUS, "", "nothing answers: check the I2C address, SDA and SCL");
    }
    if ((size_t)result != count) {
        return fail(port, LCD_ERROR_BUS, "", "a byte was refused: check the supply and the pull-ups");
    }
    return LCD_OK;
}

int lcd_port_i2c_write(void *context, uint8_t address, const uint8_t *bytes, size_t count)
{
    port_t *port = open_port(context);
    if (!port || limit_clock(port) != LCD_OK) {
        return LCD_ERROR_BUS;
    }
    const uint limit_us = time_limit_us(port, count);
    const int result = i2c_write_timeout_us(port->i2c, address, bytes, count, false, limit_us);
    return status_of(port, result, count);
}
#if WITH_READS

int lcd_port_i2c_read(void *context, uint8_t address, uint8_t *byte)
{
    port_t *port = open_port(context);
    if (!port || limit_clock(port) != LCD_OK) {
        return LCD_ERROR_BUS;
    }
    const uint limit_us = time_limit_us(port, 1);
    return status_of(port, i2c_read_timeout_us(port->i2c, address, byte, 1, false, limit_us), 1);
}
#endif

/* Sends one bit on the taken lines, and returns SDA as it is while SCL is high. */
static bool clock_bit(const port_t *port, bool bit)
{
    set_line(port, port->wiring.scl, false);
    set_line(port, port->wiring.sda, bit);
    set_line(port, port->wiring.scl, true);
    const uint32_t since_us = time_us_32();
    while (!gpio_get(port->wiring.scl) && time_us_32() - since_us < PATIENCE_US) {
    }
    return gpio_get(port->wiring.sda);
}

/* The unit has no empty write, and some displays refuse a read. So this sends the address itself. */
static lcd_status_t probe(port_t *port, uint8_t address)
{
    if (limit_clock(port) != LCD_OK) {
        return LCD_ERROR_RANGE;
    }
    take_lines(port);
    if (!gpio_get(port->wiring.sda) || !gpio_get(port->wiring.scl)) {
        return_lines(port);
        return fail_as_stuck(port);
    }
    set_line(port, port->wiring.sda, false); /* START */
    for (uint mask = 0x80; mask != 0; mask >>= 1) {
        clock_bit(port, ((uint)address << 1 & mask) != 0);
    }
    const bool is_answered = !clock_bit(port, true);
    clock_bit(port, false);
    set_line(port, port->wiring.sda, true); /* STOP */
    return_lines(port);
    return is_answered ? LCD_OK : LCD_ERROR_BUS;
}
