/*
 * A thermometer on a colour display: the chip's own temperature, and a chart of it.
 *
 * For a Raspberry Pi Pico and a 128x160 ST7735 display. The generated README has its logic levels.
 *
 *   deno task gen st7735-128x160 --port pico --name lcd
 *   cmake -S examples/pico -B build -DPICO_SDK_PATH=/path/to/pico-sdk
 *   cmake --build build
 */
#include <stdio.h>

#include "hardware/adc.h"
#include "pico/stdlib.h"

#include "lcd_pico.h"

enum { BLACK = 0x0000, WHITE = 0xFFFF, ORANGE = 0xFD20 };
enum { SENSOR_INPUT = 4, CHART_TOP = 16, TENTHS_PER_ROW = 5 };

static const lcd_pico_wiring_t wiring = {.sck = 18, .mosi = 19, .rs = 20, .cs = 21, .reset = 22};

static lcd_pico_t port;
static lcd_t lcd;

/* In tenths of a degree. The sensor gives 0.706 V at 27 °C, and 1.721 mV less for each degree. */
static int read_temperature(void)
{
    const int microvolts = (int)(adc_read() * 3300000LL / 4096);
    return 270 - (microvolts - 706000) * 10 / 1721;
}

/* The chart is drawn a column at a time, from 0 °C at the bottom. */
static lcd_status_t draw(int16_t column, int temperature)
{
    char text[16];
    snprintf(text, sizeof text, "%d C", (temperature + 5) / 10);
    lcd_fill_rect(&lcd, 0, 0, lcd_width(&lcd), CHART_TOP, BLACK);
    lcd_draw_text(&lcd, 4, 4, text, WHITE);

    const int16_t bottom = lcd_height(&lcd), rows = (int16_t)(bottom - CHART_TOP);
    const int wanted = temperature / TENTHS_PER_ROW;
    const int16_t bar = (int16_t)(wanted < rows ? wanted : rows);
    lcd_fill_rect(&lcd, column, CHART_TOP, 2, rows, BLACK);
    return lcd_fill_rect(&lcd, column, (int16_t)(bottom - bar), 1, bar, ORANGE);
}

int main(void)
{
    stdio_init_all();
    adc_init();
    adc_set_temp_sensor_enabled(true);
    adc_select_input(SENSOR_INPUT);

    if (lcd_pico_open(&port, &wiring) == LCD_OK) {
        lcd_init(&lcd, &port);
        lcd_set_rotation(&lcd, 1);
        for (int16_t column = 0;; column = (int16_t)((column + 1) % lcd_width(&lcd))) {
            if (draw(column, read_temperature()) != LCD_OK) {
                printf("The display failed: %s\n", lcd_pico_error(&port));
            }
            sleep_ms(1000);
        }
    }
    printf("Wiring, %s: %s\n", lcd_pico_error_field(&port), lcd_pico_error(&port));
    return 1;
}
