// #insert driver_include
#include "esp_log.h"
// #insert task_includes
#include "lcd_sdk.h"

static const char *const TAG = "hello";
static lcd_sdk_t port;
static lcd_t display;

void app_main(void)
{
    // #insert board_setup
#if WITH_ADDRESS
    const i2c_master_bus_config_t bus_config = {
        .i2c_port = -1, /* any that is free */
        // #insert bus_pins
        .clk_source = I2C_CLK_SRC_DEFAULT,
        .glitch_ignore_cnt = 7,
        .flags.enable_internal_pullup = true,
    };
    i2c_master_bus_handle_t bus;
    ESP_ERROR_CHECK(i2c_new_master_bus(&bus_config, &bus));

#elif WITH_SPI
    const spi_bus_config_t bus_config = {
        // #insert bus_pins
        .quadwp_io_num = -1,
        .quadhd_io_num = -1,
    };
    ESP_ERROR_CHECK(spi_bus_initialize(SPI2_HOST, &bus_config, SPI_DMA_CH_AUTO));

#endif
    const lcd_sdk_wiring_t wiring = {
#if WITH_ADDRESS
        .bus = bus,
#elif WITH_SPI
        .host = SPI2_HOST,
        .owns_bus = true, /* false if another device is on it */
#endif
        // #insert example_pins
    };
    lcd_status_t status = lcd_sdk_open(&port, &wiring);
    if (status == LCD_OK) {
        status = lcd_init(&display, &port);
    }
    if (status != LCD_OK) {
        ESP_LOGE(TAG, "The display did not start (status %d). %s: %s", status,
                 lcd_sdk_error_field(&port), lcd_sdk_error(&port));
#if WITH_ADDRESS
        uint8_t addresses[LCD_SDK_SCAN_SIZE];
        const size_t count = lcd_sdk_scan(&port, addresses);
        for (size_t at = 0; at < count; at++) {
            ESP_LOGI(TAG, "0x%02X answers", addresses[at]);
        }
#endif
        return;
    }
    // #insert rotation
    // #insert hello
}
