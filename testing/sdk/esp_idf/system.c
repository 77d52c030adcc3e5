/* Time, the heap and the pins. The CPU runs at 240 MHz. */
#include <stdlib.h>
#include <string.h>

#include "idf.h"

#define TICK_NS 10000000ULL

/* The idle task must run this often. The real watchdog waits 5 s, and can be set to 1 s. */
#define WATCHDOG_NS 1000000000ULL

static uint64_t idled_ns;

int idf_allocations;
bool idf_heap_is_full;
bool idf_watches_idle;

void vTaskDelay(TickType_t ticks)
{
    board_spend(ticks == 0 ? 0 : ticks * TICK_NS - board_now_ns % TICK_NS);
    idled_ns = ticks == 0 ? idled_ns : board_now_ns;
}

esp_err_t idf_time_out(TickType_t ticks)
{
    vTaskDelay(ticks);
    return ESP_ERR_TIMEOUT;
}

int64_t esp_timer_get_time(void)
{
    board_spend(100);
    if (idf_watches_idle && board_now_ns - idled_ns > WATCHDOG_NS) {
        board_fault("the idle task has starved");
    }
    return (int64_t)(board_now_ns / 1000);
}

uint32_t esp_cpu_get_cycle_count(void)
{
    board_spend(5);
    return (uint32_t)(board_now_ns * 240 / 1000);
}

uint32_t esp_rom_get_cpu_ticks_per_us(void)
{
    return 240;
}

void *heap_caps_malloc(size_t size, uint32_t caps)
{
    (void)caps;
    idf_allocations += !idf_heap_is_full;
    return idf_heap_is_full ? NULL : memset(malloc(size), 0xA5, size);
}

void heap_caps_free(void *block)
{
    idf_allocations -= block != NULL;
    free(block);
}

/* A pad does nothing until it is given to the GPIO matrix, as in ESP-IDF 5.3. */
static struct {
    bool level, is_output, is_input, is_pulled, is_gpio;
} pins[GPIO_NUM_MAX];

static esp_err_t update(int pin)
{
    board_spend(10);
    board_set_pin(pin, pins[pin].is_output && pins[pin].is_gpio ? pins[pin].level : BOARD_FLOATING);
    return ESP_OK;
}

static bool is_usable(int pin, uint64_t mask)
{
    if (pin >= 64 || (pin >= 0 && IDF_FLASH_PINS >> pin & 1)) {
        board_fault("the program has taken a pin of the flash, or one beyond the registers");
    }
    return pin >= 0 && mask >> pin & 1;
}

esp_err_t gpio_set_level(gpio_num_t pin, uint32_t level)
{
    if (!is_usable(pin, IDF_OUTPUTS)) {
        return ESP_ERR_INVALID_ARG;
    }
    pins[pin].level = level != 0;
    return update(pin);
}

esp_err_t gpio_set_direction(gpio_num_t pin, gpio_mode_t mode)
{
    if (!is_usable(pin, mode == GPIO_MODE_OUTPUT ? IDF_OUTPUTS : IDF_PINS)) {
        return ESP_ERR_INVALID_ARG;
    }
    pins[pin].is_output = mode == GPIO_MODE_OUTPUT;
    pins[pin].is_input = mode == GPIO_MODE_INPUT;
    return update(pin);
}

esp_err_t gpio_set_pull_mode(gpio_num_t pin, gpio_pull_mode_t pull)
{
    if (!is_usable(pin, IDF_PINS)) {
        return ESP_ERR_INVALID_ARG;
    }
    pins[pin].is_pulled = pull == GPIO_PULLUP_ONLY;
    return ESP_OK;
}

int gpio_get_level(gpio_num_t pin)
{
    return pins[pin].is_input && board_read_pin(pin, pins[pin].is_pulled);
}

void esp_rom_gpio_pad_select_gpio(uint32_t pin)
{
    if (!is_usable((int)pin, IDF_PINS)) {
        board_fault("the ROM does not check a pin");
    }
    pins[pin].is_gpio = true;
    update((int)pin);
}

esp_err_t gpio_reset_pin(gpio_num_t pin)
{
    esp_rom_gpio_pad_select_gpio((uint32_t)pin);
    pins[pin].is_output = pins[pin].is_input = false;
    pins[pin].is_pulled = true;
    return update(pin);
}

bool esp_gpio_is_reserved(uint64_t mask)
{
    return (mask & IDF_FLASH_PINS) != 0;
}

void app_main(void);

int main(void)
{
    app_main();
    return 0;
}
