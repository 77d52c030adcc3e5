/* The SPI driver, with one bus: SPI2_HOST, on the GPIO matrix. */
#include <stdlib.h>

#include "idf.h"

#define SOURCE_HZ 80000000
#define DESCRIPTOR_BYTES 4092
#define MOST_QUEUED 8

struct spi_device_t {
    spi_device_interface_config_t config;
    int hz, queued;
    spi_transaction_t *queue[MOST_QUEUED];
};

static struct spi_bus_lock_t {
    size_t max_bytes; /* 0 until the bus is set up */
    bool has_dma;
    int devices, selects;
    spi_device_handle_t holder;
} bus;

esp_err_t esp_clk_tree_src_get_freq_hz(soc_module_clk_t source, int precision, uint32_t *hz)
{
    (void)precision;
    *hz = SOURCE_HZ;
    return source == SPI_CLK_SRC_DEFAULT ? ESP_OK : ESP_ERR_INVALID_ARG;
}

esp_err_t spi_bus_initialize(spi_host_device_t host, const spi_bus_config_t *config, spi_dma_chan_t dma)
{
    if (host != SPI2_HOST || !GPIO_IS_VALID_OUTPUT_GPIO(config->sclk_io_num)) {
        return ESP_ERR_INVALID_ARG;
    }
    const size_t descriptors = config->max_transfer_sz > 0 ? (config->max_transfer_sz - 1) / DESCRIPTOR_BYTES + 1 : 1;
    bus.has_dma = dma != SPI_DMA_DISABLED;
    bus.max_bytes = bus.has_dma ? descriptors * DESCRIPTOR_BYTES : 64;
    return ESP_OK;
}

/* Of the divisions that two dividers in a row can make, the nearest: it may be the faster one. */
static int nearest_hz(int asked_hz)
{
    int best = SOURCE_HZ;
    for (int second = 2; second <= 64 && asked_hz <= SOURCE_HZ / 4 * 3; second++) {
        const int first = (SOURCE_HZ / second + asked_hz / 2) / asked_hz;
        const int hz = SOURCE_HZ / ((first < 1 ? 1 : first > 8192 ? 8192 : first) * second);
        best = second == 2 || abs(hz - asked_hz) <= abs(best - asked_hz) ? hz : best;
    }
    return best;
}

static void set_select(spi_device_handle_t device, int level)
{
    board_spend(25);
    if (device->config.spics_io_num >= 0) {
        board_set_pin(device->config.spics_io_num, level);
    }
}

esp_err_t spi_bus_add_device(spi_host_device_t host, const spi_device_interface_config_t *config,
                             spi_device_handle_t *device)
{
    const int cs = config->spics_io_num;
    if (host == SPI1_HOST || host > SPI3_HOST || (cs >= 0 && !GPIO_IS_VALID_OUTPUT_GPIO(cs)) ||
        config->clock_speed_hz <= 0 || config->clock_speed_hz > SOURCE_HZ) {
        return ESP_ERR_INVALID_ARG;
    }
    if (host != SPI2_HOST || bus.max_bytes == 0) {
        return ESP_ERR_INVALID_STATE;
    }
    if (config->queue_size < 1 || config->queue_size > MOST_QUEUED || (cs >= 0 && esp_gpio_is_reserved(1ULL << cs))) {
        board_fault("a device needs a queue, and a CS that the flash does not have");
    }
    if (cs >= 0 && bus.selects == 3) {
        return ESP_ERR_NOT_FOUND;
    }
    const int hz = nearest_hz(config->clock_speed_hz);
    if (hz > SOURCE_HZ / 3 && !(config->flags & SPI_DEVICE_HALFDUPLEX)) {
        return ESP_ERR_NOT_SUPPORTED;
    }
    struct spi_device_t *made = heap_caps_malloc(sizeof *made, 0);
    if (!made) {
        return ESP_ERR_NO_MEM;
    }
    *made = (struct spi_device_t){.config = *config, .hz = hz};
    bus.devices++;
    bus.selects += cs >= 0;
    set_select(*device = made, 1);
    return ESP_OK;
}

esp_err_t spi_bus_remove_device(spi_device_handle_t device)
{
    if (device->queued > 0) {
        return ESP_ERR_INVALID_STATE;
    }
    bus.selects -= device->config.spics_io_num >= 0;
    set_select(device, BOARD_FLOATING);
    heap_caps_free(device);
    return ESP_OK;
}

/* It answers only once the bus has had a device. */
esp_err_t spi_bus_get_max_transaction_len(spi_host_device_t host, size_t *bytes)
{
    if (host != SPI2_HOST || bus.devices == 0) {
        return ESP_ERR_INVALID_ARG;
    }
    *bytes = bus.max_bytes;
    return ESP_OK;
}

esp_err_t spi_device_get_actual_freq(spi_device_handle_t device, int *khz)
{
    *khz = device->hz / 1000;
    return ESP_OK;
}

static bool must_wait(spi_device_handle_t device)
{
    return bus.holder && bus.holder != device;
}

esp_err_t spi_device_acquire_bus(spi_device_handle_t device, TickType_t ticks)
{
    if (ticks != portMAX_DELAY) {
        return ESP_ERR_INVALID_ARG;
    }
    if (must_wait(device)) {
        return idf_time_out(portMAX_DELAY);
    }
    bus.holder = device;
    return ESP_OK;
}

void spi_device_release_bus(spi_device_handle_t device)
{
    (void)device;
    bus.holder = NULL;
}

spi_bus_lock_handle_t spi_bus_lock_get_by_id(spi_host_device_t host)
{
    if (host != SPI2_HOST || bus.max_bytes == 0) {
        board_fault("a bus that is not set up has no lock");
    }
    return &bus;
}

spi_bus_lock_dev_handle_t spi_bus_lock_get_acquiring_dev(spi_bus_lock_handle_t lock)
{
    return (spi_bus_lock_dev_handle_t)lock->holder;
}

/* DMA cannot reach constants, which are in flash. The driver copies them to the heap. */
static esp_err_t check(const spi_transaction_t *transaction)
{
    extern char __executable_start, __data_start;
    const uintptr_t place = (uintptr_t)transaction->tx_buffer;
    if (transaction->length == 0 || transaction->length > 8 * bus.max_bytes) {
        return ESP_ERR_INVALID_ARG;
    }
    const bool is_in_flash = place >= (uintptr_t)&__executable_start && place < (uintptr_t)&__data_start;
    return bus.has_dma && is_in_flash && idf_heap_is_full ? ESP_ERR_NO_MEM : ESP_OK;
}

/* The clock takes its idle level only now, just before the driver lowers CS. */
static void perform(spi_device_handle_t device, spi_transaction_t *transaction)
{
    if (device->config.pre_cb) {
        device->config.pre_cb(transaction);
    }
    board_spi_idle(device->config.mode >= 2);
    set_select(device, 0);
    board_spi_send((uint32_t)device->hz, device->config.mode, transaction->tx_buffer, transaction->length / 8);
    set_select(device, 1);
}

esp_err_t spi_device_polling_transmit(spi_device_handle_t device, spi_transaction_t *transaction)
{
    const esp_err_t result = device->queued > 0 ? ESP_ERR_INVALID_STATE : check(transaction);
    if (result == ESP_OK && must_wait(device)) {
        return idf_time_out(portMAX_DELAY);
    }
    if (result == ESP_OK) {
        perform(device, transaction);
    }
    return result;
}

esp_err_t spi_device_queue_trans(spi_device_handle_t device, spi_transaction_t *transaction, TickType_t ticks)
{
    const esp_err_t result = device->queued == device->config.queue_size ? idf_time_out(ticks) : check(transaction);
    if (result == ESP_OK) {
        device->queue[device->queued++] = transaction;
    }
    return result;
}

/* A queued transaction is made as late as can be, so a buffer that was used again too soon shows. */
esp_err_t spi_device_get_trans_result(spi_device_handle_t device, spi_transaction_t **done, TickType_t ticks)
{
    if (device->queued == 0 || must_wait(device) ||
        (uint64_t)ticks * 10 < 10 + device->queue[0]->length * 1000 / (size_t)device->hz) {
        return idf_time_out(ticks);
    }
    perform(device, *done = device->queue[0]);
    for (int at = 1; at < device->queued; at++) {
        device->queue[at - 1] = device->queue[at];
    }
    device->queued--;
    return ESP_OK;
}
