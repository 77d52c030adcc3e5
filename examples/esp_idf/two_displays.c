/*
 * A thermostat with two displays of different kinds on one I2C bus: text on a 16x2 display with a
 * backpack, and a bar on an OLED.
 *
 * For an ESP32-S3. The backpack runs on 5 V and needs 3.5 V for a high, so put a two-way level
 * shifter between it and the bus. In a new project, use this file as the one in main/, and run:
 *
 *   lcdgen gen hd44780-16x2-pcf8574 --port esp-idf --name text --into components/text
 *   lcdgen gen ssd1306-128x32-i2c --port esp-idf --name oled --into components/oled
 *   idf.py flash monitor
 */
#include <stdio.h>

#include "esp_log.h"
#include "oled_esp_idf.h"
#include "text_esp_idf.h"

enum { SDA_PIN = 8, SCL_PIN = 9, TARGET = 210, BAR_LOW = 100, BAR_HIGH = 300 };

static const char *const TAG = "thermostat";
static text_esp_idf_t text_port;
static oled_esp_idf_t oled_port;
static text_t text;
static oled_t oled;

/* The temperature is in tenths of a degree. */
static void show_temperature(int tenths)
{
    char line[40];
    snprintf(line, sizeof line, "%3d.%d°C  %7s", tenths / 10, tenths % 10,
             tenths < TARGET ? "heating" : "idle");
    text_set_cursor(&text, 0, 0);
    if (text_print(&text, line) != TEXT_OK) {
        ESP_LOGE(TAG, "text: %s", text_esp_idf_error(&text_port));
    }
    const int length = (tenths - BAR_LOW) * OLED_WIDTH / (BAR_HIGH - BAR_LOW);
    oled_fill(&oled, 0);
    oled_fill_rect(&oled, 0, 8, (int16_t)length, 16, 1);
    if (oled_show(&oled) != OLED_OK) {
        ESP_LOGE(TAG, "OLED: %s", oled_esp_idf_error(&oled_port));
    }
}

void app_main(void)
{
    const i2c_master_bus_config_t bus_config = {
        .i2c_port = -1,
        .sda_io_num = SDA_PIN,
        .scl_io_num = SCL_PIN,
        .clk_source = I2C_CLK_SRC_DEFAULT,
        .glitch_ignore_cnt = 7,
    };
    i2c_master_bus_handle_t bus;
    ESP_ERROR_CHECK(i2c_new_master_bus(&bus_config, &bus));

    /* A display that is missing now starts with the first call that reaches it. */
    text_esp_idf_open(&text_port, &(text_esp_idf_wiring_t){.bus = bus});
    oled_esp_idf_open(&oled_port, &(oled_esp_idf_wiring_t){.bus = bus});
    text_init(&text, &text_port);
    oled_init(&oled, &oled_port);
    show_temperature(184);
}
