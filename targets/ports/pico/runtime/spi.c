#define IDLE_LEVEL (LCD_SPI_MODE >= 2)
#define CLOCK_PHASE (LCD_SPI_MODE % 2 == 0 ? SPI_CPHA_0 : SPI_CPHA_1)
#define LARGEST_DIVIDER (254u * 256u)

/* Whether the unit is switched on, as the master. */
static bool is_running(const spi_hw_t *unit)
{
    return unit->cr1 == SPI_SSPCR1_SSE_BITS;
}

static lcd_status_t check_clock(port_t *port)
{
    const uint32_t source_hz = clock_get_hz(clk_peri);
    if (source_hz == 0 || source_hz / LARGEST_DIVIDER >= LCD_SPI_CLOCK_HZ) {
        return fail(port, LCD_ERROR_RANGE, "sck", "clk_peri is off, or too fast for bus.clock");
    }
    return LCD_OK;
}

/* The clock may not go to its idle level before a transfer, and the move can count as a bit. */
static void settle_clock(const port_t *port)
{
    const uint8_t zero = 0;
    spi_write_blocking(port->spi, &zero, 1);
}

/* Sets the unit up for the display. Meanwhile a resistor holds SCK, so no device hears of it. */
static void tune(port_t *port)
{
    const spi_hw_t *unit = spi_get_hw(port->spi);
    gpio_set_pulls(port->wiring.sck, IDLE_LEVEL, !IDLE_LEVEL);
    gpio_set_function(port->wiring.sck, GPIO_FUNC_NULL);
    port->source_hz = clock_get_hz(clk_peri);
    const uint32_t hz = LCD_SPI_CLOCK_HZ < port->source_hz ? LCD_SPI_CLOCK_HZ : port->source_hz;
    spi_init(port->spi, hz);
    spi_set_format(port->spi, 8, IDLE_LEVEL ? SPI_CPOL_1 : SPI_CPOL_0, CLOCK_PHASE, SPI_MSB_FIRST);
    port->format = unit->cr0;
    port->prescale = unit->cpsr;
    settle_clock(port);
    gpio_set_function(port->wiring.sck, GPIO_FUNC_SPI);
}

/* Gives the unit some settings, and the clock their idle level. Every CS must be high. */
static void switch_to(const port_t *port, uint32_t format, uint32_t prescale)
{
    spi_hw_t *unit = spi_get_hw(port->spi);
    if (unit->cr0 != format || unit->cpsr != prescale) {
        unit->cr1 = 0;
        unit->cr0 = format;
        unit->cpsr = prescale;
        unit->cr1 = SPI_SSPCR1_SSE_BITS;
    }
    if (gpio_get(port->wiring.sck) != ((format & SPI_SSPCR0_SPO_BITS) != 0)) {
        settle_clock(port);
    }
}

/* GPIOs go round in fours: RX, CSn, SCK and TX. Eight belong to unit 0, and the next to unit 1. */
static spi_inst_t *unit_of(pin_t pin)
{
    return pin / 8 % 2 == 0 ? spi0 : spi1;
}

static lcd_status_t open_bus(port_t *port)
{
    const pin_t sck = port->wiring.sck, mosi = port->wiring.mosi;
    if (sck % 4 != 2) {
        return fail(port, LCD_ERROR_RANGE, "sck", "it is no SCK pin: take GP2, GP6, GP10 and so on");
    }
    if (mosi % 4 != 3 || unit_of(mosi) != unit_of(sck)) {
        return fail(port, LCD_ERROR_RANGE, "mosi", "it is no TX pin of sck's unit: take sck + 1");
    }
    if (check_clock(port) != LCD_OK) {
        return LCD_ERROR_RANGE;
    }
    port->spi = unit_of(sck);
    const spi_hw_t *unit = spi_get_hw(port->spi);
    const bool is_shared = is_running(unit) && is_wired(port->wiring.cs);
    const uint32_t found_format = unit->cr0, found_prescale = unit->cpsr;
    drive_pin(port->wiring.cs, true);
#if WITH_RS_PIN
    drive_pin(port->wiring.rs, false);
#endif
    tune(port);
    gpio_set_function(mosi, GPIO_FUNC_SPI);
    if (is_shared) {
        switch_to(port, found_format, found_prescale);
    }
#if WITH_COLOR
    port->dma = dma_claim_unused_channel(false);
#endif
    return LCD_OK;
}

static lcd_status_t close_bus(port_t *port)
{
#if WITH_COLOR
    if (port->dma >= 0) {
        dma_channel_unclaim((uint)port->dma);
    }
#else
    (void)port;
#endif
    return LCD_OK;
}
#if WITH_COLOR

// #insert dma
#endif

int lcd_port_spi_write(void *context, bool is_data, const uint8_t *bytes, size_t count)
{
    port_t *port = open_port(context);
    if (!port) {
        return LCD_ERROR_BUS;
    }
    const spi_hw_t *unit = spi_get_hw(port->spi);
    const uint32_t found_format = unit->cr0, found_prescale = unit->cpsr;
    const bool was_running = is_running(unit), has_cs = is_wired(port->wiring.cs);
    const bool is_changed = found_format != port->format || found_prescale != port->prescale;
    if (!was_running || port->source_hz != clock_get_hz(clk_peri) || (is_changed && !has_cs)) {
        if (check_clock(port) != LCD_OK) {
            return LCD_ERROR_BUS;
        }
        tune(port);
    }
#if WITH_COLOR && !WITH_IDLE_EDGE
    /* In this mode the unit pauses after each frame. Frames of 16 bits halve the pauses. */
    const bool in_pairs = has_cs && suits_dma(port, count) && ((uintptr_t)bytes | count) % 2 == 0;
    if (has_cs) {
        switch_to(port, port->format | (in_pairs ? SPI_SSPCR0_DSS_BITS : 0), port->prescale);
    }
#else
    if (has_cs) {
        switch_to(port, port->format, port->prescale);
    }
#endif

#if WITH_RS_PIN
    gpio_put(port->wiring.rs, is_data);
#else
    (void)is_data;
#endif
    write_pin(port->wiring.cs, false);
#if WITH_COLOR
    lcd_status_t status = LCD_OK;
    if (suits_dma(port, count)) {
#if WITH_IDLE_EDGE
        status = send_by_dma(port, bytes, count, DMA_SIZE_8);
#else
        status = send_by_dma(port, bytes, count, in_pairs ? DMA_SIZE_16 : DMA_SIZE_8);
#endif
    } else {
        spi_write_blocking(port->spi, bytes, count);
    }
#else
    spi_write_blocking(port->spi, bytes, count);
#endif
    write_pin(port->wiring.cs, true);

    /* Other devices on the bus find the unit as they left it. */
    if (has_cs) {
        switch_to(port, was_running ? found_format : port->format,
                  was_running ? found_prescale : port->prescale);
    }
#if WITH_COLOR
    return status;
#else
    return LCD_OK;
#endif
}
