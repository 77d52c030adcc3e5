/* The I2C driver, on the slowest clock source that is a default: the 26 MHz crystal of an ESP32-C2. */
#include "freertos/FreeRTOS.h"

#define SOURCE_HZ 26000000

struct i2c_master_dev_t {
    i2c_master_bus_handle_t bus;
    i2c_device_config_t config;
};

typedef struct {
    i2c_master_dev_handle_t device;
    const uint8_t *from;
    uint8_t *to;
    size_t count;
} transfer_t;

/* With a queue, a transfer keeps the caller's pointer, and is made only when someone waits for it. */
struct i2c_master_bus_t {
    bool has_queue;
    transfer_t waiting;
};

esp_err_t i2c_new_master_bus(const i2c_master_bus_config_t *config, i2c_master_bus_handle_t *bus)
{
    static struct i2c_master_bus_t only;
    if (!GPIO_IS_VALID_OUTPUT_GPIO(config->sda_io_num) || !GPIO_IS_VALID_OUTPUT_GPIO(config->scl_io_num)) {
        return ESP_ERR_INVALID_ARG;
    }
    only.has_queue = config->trans_queue_depth > 0;
    *bus = &only;
    return ESP_OK;
}

esp_err_t i2c_master_bus_add_device(i2c_master_bus_handle_t bus, const i2c_device_config_t *config,
                                    i2c_master_dev_handle_t *device)
{
    if (!bus || config->scl_speed_hz == 0) {
        return ESP_ERR_INVALID_ARG;
    }
    struct i2c_master_dev_t *made = heap_caps_malloc(sizeof *made, 0);
    if (!made) {
        return ESP_ERR_NO_MEM;
    }
    *made = (struct i2c_master_dev_t){bus, *config};
    *device = made;
    return ESP_OK;
}

esp_err_t i2c_master_bus_rm_device(i2c_master_dev_handle_t device)
{
    heap_caps_free(device);
    return device ? ESP_OK : ESP_ERR_INVALID_ARG;
}

static TickType_t ticks_of(int ms)
{
    return ms == -1 ? portMAX_DELAY : pdMS_TO_TICKS(ms);
}

/* Half a period is rounded down, so the clock may be faster than the one that was asked for. */
static uint32_t actual_hz(uint32_t asked_hz)
{
    const uint32_t hz = SOURCE_HZ / (SOURCE_HZ / (asked_hz * 1024) + 1);
    return (hz - 1) / (hz / asked_hz / 2 * 2) + 1;
}

/* No answer, a stuck bus and a transfer that outlasts its timeout all give the same code. */
static esp_err_t perform(transfer_t transfer, int ms)
{
    const uint32_t hz = actual_hz(transfer.device->config.scl_speed_hz);
    const int address = transfer.device->config.device_address;
    if (board_i2c_is_stuck || (uint64_t)ticks_of(ms) * 10 < 10 + transfer.count * 9000 / hz) {
        idf_time_out(ticks_of(ms));
        return ESP_ERR_INVALID_STATE;
    }
    const bool answered = transfer.to ? board_i2c_read(hz, address, transfer.to)
                                      : board_i2c_write(hz, address, transfer.from, transfer.count);
    return answered ? ESP_OK : ESP_ERR_INVALID_STATE;
}

static esp_err_t start(transfer_t transfer, int ms)
{
    if (!transfer.device || transfer.count == 0) {
        return ESP_ERR_INVALID_ARG;
    }
    if (!transfer.device->bus->has_queue) {
        return perform(transfer, ms);
    }
    transfer.device->bus->waiting = transfer;
    return ESP_OK;
}

esp_err_t i2c_master_transmit(i2c_master_dev_handle_t device, const uint8_t *bytes, size_t count, int ms)
{
    return start((transfer_t){device, bytes, NULL, count}, ms);
}

esp_err_t i2c_master_receive(i2c_master_dev_handle_t device, uint8_t *bytes, size_t count, int ms)
{
    return start((transfer_t){device, NULL, bytes, count}, ms);
}

/* It does not tell how a transfer ended. */
esp_err_t i2c_master_bus_wait_all_done(i2c_master_bus_handle_t bus, int ms)
{
    if (bus->waiting.device) {
        perform(bus->waiting, ms);
    }
    bus->waiting.device = NULL;
    return ESP_OK;
}

esp_err_t i2c_master_probe(i2c_master_bus_handle_t bus, uint16_t address, int ms)
{
    if (!bus) {
        return ESP_ERR_INVALID_ARG;
    }
    if (board_i2c_is_stuck) {
        return idf_time_out(ticks_of(ms));
    }
    return board_i2c_write(100000, address, NULL, 0) ? ESP_OK : ESP_ERR_NOT_FOUND;
}
