#if WITH_PINS
#include "driver/gpio.h"
#endif
#if WITH_SPI
#include "esp_clk_tree.h"
#include "esp_heap_caps.h"
#endif
#if WITH_I8080
#include "esp_cpu.h"
#include "esp_rom_sys.h"
#endif
#if WITH_PINS
#include "esp_private/esp_gpio_reserve.h"
#include "esp_rom_gpio.h"
#endif
#if WITH_SPI
#include "esp_private/spi_share_hw_ctrl.h"
#endif
#include "esp_timer.h"
#if WITH_SPI
#include "freertos/FreeRTOS.h"
#endif
#if WITH_EPAPER
#include "freertos/task.h"
#endif
#if WITH_ADDRESS || WITH_SPI

/* How long a transfer may wait for its bus, beyond its own time on the wire. */
#ifndef LCD_SDK_TIMEOUT_MS
#define LCD_SDK_TIMEOUT_MS 1000
#endif
#endif

/* The system's timer runs from the start. */
static void start_clock(void) {}

#if WITH_EPAPER
/* A refresh takes seconds. If it spun, the idle task would starve and its watchdog would fire. */
#define SLEEP_FROM_US 1000

/* A tick of the scheduler may be cut short, so the clock has the last word. */
void lcd_port_delay_us(void *context, uint16_t us)
{
    (void)context;
    const int64_t end = esp_timer_get_time() + us;
    for (int64_t left; (left = end - esp_timer_get_time()) >= 0;) {
        if (left >= SLEEP_FROM_US) {
            vTaskDelay(1);
        }
    }
}
#else
/* A tick of the scheduler is too coarse, and the ROM's delay counts the cycles of whichever core
 * runs the task. The first microsecond is cut short, so it does not count. */
void lcd_port_delay_us(void *context, uint16_t us)
{
    (void)context;
    const int64_t end = esp_timer_get_time() + us;
    while (esp_timer_get_time() <= end) {
    }
}
#endif
#if WITH_I8080

static uint32_t cycles_per_us(void)
{
    return esp_rom_get_cpu_ticks_per_us();
}

/* For waits that are shorter than a move to the other core. */
static void wait_cycles(uint32_t cycles)
{
    const uint32_t start = esp_cpu_get_cycle_count();
    while (esp_cpu_get_cycle_count() - start < cycles) {
    }
}
#endif
