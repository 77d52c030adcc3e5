/* Bytes go out from two buffers of the port's own, of which one is filled while the other is sent.
 * DMA can reach these, which it cannot do in flash, and they outlast a transfer that timed out. */
#define PIECES 2
#if WITH_COLOR
#define PIECE_BYTES 2048
#else
#define PIECE_BYTES 256
#endif

/* Up to this many bytes, it costs less to wait for them than to let another task run. */
#define POLLED_BYTES 64

typedef struct lcd_sdk_piece {
    spi_transaction_t transaction;
#if WITH_RS_PIN
    pin_t rs;
    uint32_t is_data;
#endif
    uint8_t bytes[PIECE_BYTES];
} piece_t;

#if WITH_RS_PIN
/* ESP-IDF calls this once the transaction has the bus, so displays may share the RS pin. */
static void select_register(spi_transaction_t *transaction)
{
    const piece_t *piece = (const piece_t *)transaction->user;
    gpio_set_level((gpio_num_t)piece->rs, piece->is_data);
}

#endif
/* ESP-IDF takes the nearest division of its clock, which may be above the limit. This goes through
 * the divisions until one is not. */
static esp_err_t add_device(port_t *port, uint32_t limit_hz)
{
    spi_device_interface_config_t config = {
        .mode = LCD_SPI_MODE,
        .cs_ena_pretrans = 1,
        .spics_io_num = port->wiring.cs,
        .flags = SPI_DEVICE_HALFDUPLEX, /* in full duplex, an ESP32 may refuse more than 26.7 MHz */
        .queue_size = PIECES,
#if WITH_RS_PIN
        .pre_cb = select_register,
#endif
    };
    uint32_t source_hz = 0;
    esp_err_t result = esp_clk_tree_src_get_freq_hz(
        (soc_module_clk_t)SPI_CLK_SRC_DEFAULT, ESP_CLK_TREE_SRC_FREQ_PRECISION_CACHED, &source_hz);
    uint32_t divisor = limit_hz < source_hz ? (source_hz - 1) / limit_hz + 1 : 2;
    for (; result == ESP_OK; divisor += 1 + divisor / 256) {
        config.clock_speed_hz = (int)(source_hz / divisor);
        result = spi_bus_add_device(port->wiring.host, &config, &port->device);
        if (result == ESP_OK) {
            int khz = 0; /* rounded down, so it is exact only for an exact division */
            spi_device_get_actual_freq(port->device, &khz);
            const uint32_t hz = 1000 * (uint32_t)khz;
            if (hz + 999 <= limit_hz || (hz <= limit_hz && hz * divisor == source_hz)) {
                port->patience = pdMS_TO_TICKS(LCD_SDK_TIMEOUT_MS + 8 * PIECE_BYTES / (khz + !khz));
                break;
            }
            result = spi_bus_remove_device(port->device);
        }
    }
    return result;
}

static lcd_status_t open_bus(port_t *port)
{
    const lcd_sdk_wiring_t *wiring = &port->wiring;
    const bool is_slowed = wiring->clock_hz != 0 && wiring->clock_hz < LCD_SPI_CLOCK_HZ;
    if (is_slowed && wiring->clock_hz < 10000) {
        return fail(port, LCD_ERROR_RANGE, "clock_hz", "it is in Hz, and at least 10000");
    }
    port->pieces = (piece_t *)heap_caps_malloc(PIECES * sizeof(piece_t),
                                               MALLOC_CAP_DMA | MALLOC_CAP_INTERNAL);
    const esp_err_t result =
        port->pieces ? add_device(port, is_slowed ? wiring->clock_hz : LCD_SPI_CLOCK_HZ)
                     : ESP_ERR_NO_MEM;
    if (result != ESP_OK) {
        heap_caps_free(port->pieces);
        if (result == ESP_ERR_NO_MEM || result == ESP_ERR_NOT_FOUND) {
            return fail(port, LCD_ERROR_BUS, "host", "it has no room or no memory for a device");
        }
        return fail(port, LCD_ERROR_RANGE, "host", "it is not set up: call spi_bus_initialize first");
    }
    /* Without DMA, a transaction holds about 64 bytes. */
    if (spi_bus_get_max_transaction_len(wiring->host, &port->piece_bytes) != ESP_OK ||
        port->piece_bytes > PIECE_BYTES) {
        port->piece_bytes = PIECE_BYTES;
    }
#if WITH_RS_PIN
    drive_pin(wiring->rs, false);
#endif
    return LCD_OK;
}

/* Sleeps until no more than count transactions are in the queue. */
static esp_err_t drain_to(port_t *port, uint8_t count)
{
    esp_err_t result = ESP_OK;
    while (port->queued > count && result != ESP_ERR_TIMEOUT) {
        spi_transaction_t *done;
        const esp_err_t outcome = spi_device_get_trans_result(port->device, &done, port->patience);
        port->queued -= outcome != ESP_ERR_TIMEOUT;
        result = outcome == ESP_OK ? result : outcome;
    }
    return result;
}

static lcd_status_t status_of(port_t *port, esp_err_t result)
{
    if (result == ESP_OK) {
        return LCD_OK;
    }
    return fail(port, LCD_ERROR_BUS, "host",
                result == ESP_ERR_TIMEOUT ? "another device has held the bus for too long"
                                          : "ESP-IDF refused a transfer: see its log");
}

static lcd_status_t close_bus(port_t *port)
{
    esp_err_t result = drain_to(port, 0);
    if (result == ESP_OK) {
        result = spi_bus_remove_device(port->device);
    }
    if (result == ESP_OK) {
        heap_caps_free(port->pieces);
        drive_pin(port->wiring.cs, true); /* ESP-IDF has let it go */
    }
    return status_of(port, result);
}

/* A polled transaction is sent sooner than a queued one, but has no timeout. So it is never started
 * while another device holds the bus, whatever owns_bus says. */
static bool may_poll(const port_t *port, size_t count)
{
    return port->wiring.owns_bus && port->queued == 0 && count <= POLLED_BYTES &&
           !spi_bus_lock_get_acquiring_dev(spi_bus_lock_get_by_id(port->wiring.host));
}

static esp_err_t send_piece(port_t *port, bool is_data, const uint8_t *bytes, size_t count)
{
    piece_t *piece = &port->pieces[port->next_piece];
    memcpy(piece->bytes, bytes, count);
#if WITH_RS_PIN
    piece->rs = port->wiring.rs;
    piece->is_data = is_data;
#else
    (void)is_data;
#endif
    piece->transaction = (spi_transaction_t){
        .length = 8 * count,
        .user = piece,
        .tx_buffer = piece->bytes,
    };
    if (may_poll(port, count)) {
        return spi_device_polling_transmit(port->device, &piece->transaction);
    }
    const esp_err_t result = spi_device_queue_trans(port->device, &piece->transaction, 0);
    if (result == ESP_OK) {
        port->queued++;
        port->next_piece = (port->next_piece + 1) % PIECES;
    }
    return result;
}

int lcd_port_spi_write(void *context, bool is_data, const uint8_t *bytes, size_t count)
{
    port_t *port = open_port(context);
    if (!port) {
        return LCD_ERROR_BUS;
    }
    esp_err_t result = drain_to(port, 0); /* what an earlier call had to leave */
    while (result == ESP_OK && count > 0) {
        const size_t size = count < port->piece_bytes ? count : port->piece_bytes;
        result = send_piece(port, is_data, bytes, size);
        bytes += size;
        count -= size;
        if (result == ESP_OK) {
            result = drain_to(port, count > 0 ? PIECES - 1 : 0);
        }
    }
    return status_of(port, result);
}
