#define LEAST_DMA_BYTES 32 /* fewer are not worth setting a channel up */
#define PATIENCE_US 25000u

static bool suits_dma(const port_t *port, size_t count)
{
    return port->dma >= 0 && count >= LEAST_DMA_BYTES;
}

/* Waits for a channel. It gives up once no frame has left for some time. */
static bool await_dma(uint channel)
{
    uint32_t left = 0, since_us = 0;
    while (dma_channel_is_busy(channel)) {
        const uint32_t now_us = time_us_32();
        const uint32_t count = dma_channel_hw_addr(channel)->transfer_count;
        if (count != left) {
            left = count;
            since_us = time_us_32();
        } else if (count > 0 && now_us - since_us > PATIENCE_US) {
            dma_channel_abort(channel);
            return false;
        }
    }
    return true;
}

static void drop_received(const port_t *port)
{
    while (spi_is_readable(port->spi)) {
        (void)spi_get_hw(port->spi)->dr;
    }
}

/* Sends frames of one or two bytes. The bytes leave in the order that they have in memory. */
static lcd_status_t send_by_dma(port_t *port, const uint8_t *bytes, size_t count,
                                enum dma_channel_transfer_size size)
{
    const uint channel = (uint)port->dma;
    spi_hw_t *unit = spi_get_hw(port->spi);
    dma_channel_config config = dma_channel_get_default_config(channel);
    channel_config_set_transfer_data_size(&config, size);
    channel_config_set_bswap(&config, true);
    channel_config_set_dreq(&config, spi_get_dreq(port->spi, true));
    __compiler_memory_barrier();
    dma_channel_configure(channel, &config, &unit->dr, bytes, count >> size, true);
    const bool is_sent = await_dma(channel);

    /* The last frames are still in the unit. What it has received would spoil another's read. */
    do {
        drop_received(port);
    } while (spi_is_busy(port->spi) && is_running(unit));
    drop_received(port);
    unit->icr = SPI_SSPICR_RORIC_BITS;
    if (!is_sent) {
        port->source_hz = 0; /* so that the next write sets the unit up again */
        return fail(port, LCD_ERROR_TIMEOUT, "", "DMA stalled: something else has changed the unit");
    }
    return LCD_OK;
}
