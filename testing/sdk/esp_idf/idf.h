/* What the port and its tests use of ESP-IDF 5.5, on an ESP32-S3 or with -DESP32 on an ESP32. */
#ifndef IDF_H
#define IDF_H

#include "board.h"

typedef int esp_err_t;
enum {
    ESP_OK = 0,
    ESP_ERR_NO_MEM = 0x101,
    ESP_ERR_INVALID_ARG,
    ESP_ERR_INVALID_STATE,
    ESP_ERR_NOT_FOUND = 0x105,
    ESP_ERR_NOT_SUPPORTED,
    ESP_ERR_TIMEOUT
};
#define ESP_ERROR_CHECK(call) ((call) == ESP_OK ? (void)0 : board_fault("abort: " #call))
#define ESP_LOGE(tag, ...) ((void)(tag), board_log(__VA_ARGS__))
#define ESP_LOGI ESP_LOGE

/* A tick is 10 ms. */
typedef uint32_t TickType_t;
#define portMAX_DELAY UINT32_MAX
void vTaskDelay(TickType_t ticks);

/* Passes a wait of that many ticks in vain. The first tick is cut short. */
esp_err_t idf_time_out(TickType_t ticks);

int64_t esp_timer_get_time(void);
uint32_t esp_cpu_get_cycle_count(void);
uint32_t esp_rom_get_cpu_ticks_per_us(void);

enum { MALLOC_CAP_DMA = 1 << 3, MALLOC_CAP_INTERNAL = 1 << 11 };
void *heap_caps_malloc(size_t size, uint32_t caps);
void heap_caps_free(void *block);

/* For tests: the blocks and devices that are not yet freed, and a heap that is used up. */
extern int idf_allocations;
extern bool idf_heap_is_full;

/* For tests: a wait that keeps the idle task from its watchdog is a fault. */
extern bool idf_watches_idle;

#ifdef ESP32
#define IDF_PINS 0xFF0EFFFFFFULL
#define IDF_OUTPUTS 0x030EFFFFFFULL
#define IDF_FLASH_PINS 0xFC0ULL
typedef enum { GPIO_NUM_NC = -1, GPIO_NUM_MAX = 40 } gpio_num_t;
#else
#define IDF_PINS 0x1FFFFFC3FFFFFULL
#define IDF_OUTPUTS IDF_PINS
#define IDF_FLASH_PINS 0x1FC000000ULL
typedef enum { GPIO_NUM_NC = -1, GPIO_NUM_MAX = 49 } gpio_num_t;
#endif
/* As in ESP-IDF, a number of 64 or more is an undefined shift. */
#define GPIO_IS_VALID_GPIO(pin) ((pin) >= 0 && (1ULL << (pin) & IDF_PINS) != 0)
#define GPIO_IS_VALID_OUTPUT_GPIO(pin) ((pin) >= 0 && (1ULL << (pin) & IDF_OUTPUTS) != 0)
typedef enum { GPIO_MODE_INPUT = 1, GPIO_MODE_OUTPUT } gpio_mode_t;
typedef enum { GPIO_PULLUP_ONLY } gpio_pull_mode_t;
esp_err_t gpio_reset_pin(gpio_num_t pin);
esp_err_t gpio_set_level(gpio_num_t pin, uint32_t level);
esp_err_t gpio_set_direction(gpio_num_t pin, gpio_mode_t mode);
esp_err_t gpio_set_pull_mode(gpio_num_t pin, gpio_pull_mode_t pull);
int gpio_get_level(gpio_num_t pin);
void esp_rom_gpio_pad_select_gpio(uint32_t pin);
bool esp_gpio_is_reserved(uint64_t mask);

typedef struct i2c_master_bus_t *i2c_master_bus_handle_t;
typedef struct i2c_master_dev_t *i2c_master_dev_handle_t;
enum { I2C_CLK_SRC_DEFAULT = 1, I2C_ADDR_BIT_LEN_7 = 0 };
typedef struct {
    int i2c_port, sda_io_num, scl_io_num, clk_source;
    uint8_t glitch_ignore_cnt;
    size_t trans_queue_depth;
    struct {
        uint32_t enable_internal_pullup : 1;
    } flags;
} i2c_master_bus_config_t;
typedef struct {
    int dev_addr_length;
    uint16_t device_address;
    uint32_t scl_speed_hz;
} i2c_device_config_t;
esp_err_t i2c_new_master_bus(const i2c_master_bus_config_t *config, i2c_master_bus_handle_t *bus);
esp_err_t i2c_master_bus_add_device(i2c_master_bus_handle_t bus, const i2c_device_config_t *config,
                                    i2c_master_dev_handle_t *device);
esp_err_t i2c_master_bus_rm_device(i2c_master_dev_handle_t device);
esp_err_t i2c_master_transmit(i2c_master_dev_handle_t device, const uint8_t *bytes, size_t count, int ms);
esp_err_t i2c_master_receive(i2c_master_dev_handle_t device, uint8_t *bytes, size_t count, int ms);
esp_err_t i2c_master_probe(i2c_master_bus_handle_t bus, uint16_t address, int ms);
esp_err_t i2c_master_bus_wait_all_done(i2c_master_bus_handle_t bus, int ms);

typedef enum { SPI1_HOST, SPI2_HOST, SPI3_HOST } spi_host_device_t;
typedef enum { SPI_DMA_DISABLED, SPI_DMA_CH_AUTO = 3 } spi_dma_chan_t;
typedef enum { SPI_CLK_SRC_DEFAULT = 4 } soc_module_clk_t;
enum { SPI_DEVICE_HALFDUPLEX = 1 << 4, ESP_CLK_TREE_SRC_FREQ_PRECISION_CACHED = 0 };
typedef struct spi_device_t *spi_device_handle_t;
typedef struct {
    int mosi_io_num, miso_io_num, sclk_io_num, quadwp_io_num, quadhd_io_num, max_transfer_sz;
} spi_bus_config_t;
typedef struct {
    size_t length; /* in bits */
    void *user;
    const void *tx_buffer;
} spi_transaction_t;
typedef struct {
    uint8_t mode;
    uint16_t cs_ena_pretrans;
    int clock_speed_hz, spics_io_num;
    uint32_t flags;
    int queue_size;
    void (*pre_cb)(spi_transaction_t *transaction);
} spi_device_interface_config_t;
esp_err_t esp_clk_tree_src_get_freq_hz(soc_module_clk_t source, int precision, uint32_t *hz);
esp_err_t spi_bus_initialize(spi_host_device_t host, const spi_bus_config_t *config, spi_dma_chan_t dma);
esp_err_t spi_bus_add_device(spi_host_device_t host, const spi_device_interface_config_t *config,
                             spi_device_handle_t *device);
esp_err_t spi_bus_remove_device(spi_device_handle_t device);
esp_err_t spi_bus_get_max_transaction_len(spi_host_device_t host, size_t *bytes);
esp_err_t spi_device_get_actual_freq(spi_device_handle_t device, int *khz);
esp_err_t spi_device_acquire_bus(spi_device_handle_t device, TickType_t ticks);
void spi_device_release_bus(spi_device_handle_t device);
typedef struct spi_bus_lock_t *spi_bus_lock_handle_t;
typedef struct spi_bus_lock_dev_t *spi_bus_lock_dev_handle_t;
spi_bus_lock_handle_t spi_bus_lock_get_by_id(spi_host_device_t host);
spi_bus_lock_dev_handle_t spi_bus_lock_get_acquiring_dev(spi_bus_lock_handle_t lock);
esp_err_t spi_device_polling_transmit(spi_device_handle_t device, spi_transaction_t *transaction);
esp_err_t spi_device_queue_trans(spi_device_handle_t device, spi_transaction_t *transaction, TickType_t ticks);
esp_err_t spi_device_get_trans_result(spi_device_handle_t device, spi_transaction_t **done, TickType_t ticks);

#endif
