#ifdef __AVR__
static_assert(LCD_SPI_CLOCK_HZ >= F_CPU / 128,
              "This board's SPI cannot run as slowly as the spec asks. Raise bus.clock in the spec.");
#endif

#ifdef ARDUINO_ARCH_SAMD
/* This core divides 24 MHz, and would round the clock up. */
static const uint32_t CLOCK_HZ = 24000000 / ((24000000 - 1) / LCD_SPI_CLOCK_HZ + 1);
#else
static const uint32_t CLOCK_HZ = LCD_SPI_CLOCK_HZ;
#endif

static void takeBus(LcdPort &port)
{
    // #insert begin_transaction
}
#if WITH_SAMPLED_IDLE

/* In this mode, a display that listens takes the clock's move to its idle level for a bit. An AVR
 * makes that move in beginTransaction. Other chips may wait for a transfer, so they get one. */
static void settleClock(LcdPort &port)
{
#ifdef __AVR__
    (void)port;
#else
    port.spi->transfer(0);
#endif
}
#endif

#if WITH_DIRECT
// #insert counted_spi

#endif
static void openBus(LcdPort &port)
{
#if WITH_DIRECT
    findToggles(port);
#endif
    openPin(port.csPin, true);
    port.spi->begin();          /* it keeps the pins that the sketch has chosen */
#if WITH_RS_PIN
    openPin(port.rsPin, false); /* after begin, which may claim MISO */
#endif
    takeBus(port);              /* a display with no CS must see the idle level before its reset */
    port.spi->endTransaction();
}

int lcd_port_spi_write(void *context, bool isData, const uint8_t *bytes, size_t count)
{
    LcdPort &port = portOf(context);
    letSystemRun(port);
    takeBus(port);
#if WITH_SAMPLED_IDLE
    if (port.csPin != LCD_NO_PIN) {
        settleClock(port); /* another device may have left another level */
    }
#endif
#if WITH_RS_PIN
    writePin(port.rsPin, isData);
#else
    (void)isData;
#endif
    writePin(port.csPin, false);
#if WITH_STREAMING
    while (count > 0) {
        uint8_t block[32]; /* transfer overwrites what it sends */
        const size_t size = count < sizeof block ? count : sizeof block;
        memcpy(block, bytes, size);
        port.spi->transfer(block, size);
        bytes += size;
        count -= size;
    }
#else
    for (; count > 0; count--) {
        port.spi->transfer(*bytes++);
    }
#endif
    writePin(port.csPin, true);
    port.spi->endTransaction();
    return 0;
}
