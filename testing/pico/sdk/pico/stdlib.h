#pragma once
#include "hardware/gpio.h"
#include "hardware/timer.h"

/* Standard output goes to UART 0. */
bool stdio_init_all(void);

static inline void sleep_ms(uint32_t ms)
{
    busy_wait_us_32(1000 * ms);
}
