/*
 * A gauge on an 80x160 colour display: a bar that is green below a limit, and red above it.
 *
 * In CubeMX, enable SPI1 as a Transmit Only Master, and make PA4, PB0 and PB1 outputs. Add this
 * file to the project, call start_gauge after the MX_*_Init functions, and run:
 *
 *   lcdgen gen st7735-80x160 --port stm32 --name lcd --into Drivers/lcd
 */
#include <stdio.h>

#include "lcd_stm32.h"

enum { LIMIT = 80, BAR_TOP = 20, BAR_HEIGHT = LCD_HEIGHT - BAR_TOP };
enum { BLACK = 0x0000, WHITE = 0xFFFF, GREEN = 0x07E0, RED = 0xF800 };

extern SPI_HandleTypeDef hspi1;

static lcd_stm32_t port;
static lcd_t display;

lcd_status_t start_gauge(void)
{
    const lcd_stm32_wiring_t wiring = {
        .spi = &hspi1,
        .cs = {GPIOA, GPIO_PIN_4},
        .rs = {GPIOB, GPIO_PIN_0},
        .reset = {GPIOB, GPIO_PIN_1},
    };
    const lcd_status_t status = lcd_stm32_open(&port, &wiring);
    return status == LCD_OK ? lcd_init(&display, &port) : status;
}

/* A call that follows a failed one restores the display, so only the last status matters. */
lcd_status_t show_gauge(uint8_t percent)
{
    const int16_t filled = (int16_t)((percent < 100 ? percent : 100) * BAR_HEIGHT / 100);
    char label[8];
    snprintf(label, sizeof label, "%d%%", percent);
    lcd_fill_rect(&display, 0, 0, LCD_WIDTH, LCD_HEIGHT - filled, BLACK);
    lcd_draw_text(&display, 4, 4, label, WHITE);
    return lcd_fill_rect(&display, 0, LCD_HEIGHT - filled, LCD_WIDTH, filled,
                         percent > LIMIT ? RED : GREEN);
}
