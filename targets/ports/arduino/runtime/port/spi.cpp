#ifdef __AVR__
static_assert(LCD_SPI_CLOCK_HZ >= F_CPU / 128,
              "This board's SPI cannot run as slowly as the spec asks. Raise bus.clock in the spec.");
#endif

/* The mode and the clock's idle level are set before CS falls. */
static void takeBus(LcdPort &port)
{
    // #insert begin_transaction
}

static void openBus(LcdPort &port)
{
    openPin(port.csPin, true);
    port.spi->begin();
    openPin(port.rsPin, false); /* after begin, which may claim MISO */
    takeBus(port);              /* a display with no CS must see the idle level before its reset */
    port.spi->endTransaction();
}

int lcd_port_spi_write(void *context, bool isData, const uint8_t *bytes, size_t count)
{
    LcdPort &port = portOf(context);
    takeBus(port);
    writePin(port.rsPin, isData);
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
