#pragma once
#include "pico.h"

typedef struct {
    io_rw_32 cpuid, gpio_in, gpio_hi_in, gap;
    io_rw_32 gpio_out, gpio_set, gpio_clr, gpio_togl;
    io_rw_32 gpio_oe, gpio_oe_set, gpio_oe_clr;
} sio_hw_t;
#define sio_hw ((sio_hw_t *)0xD0000000)

typedef enum {
    GPIO_FUNC_SPI = 1,
    GPIO_FUNC_I2C = 3,
    GPIO_FUNC_SIO = 5,
    GPIO_FUNC_NULL = 31
} gpio_function_t;

#define GPIO_OUT 1
#define GPIO_IN 0

void gpio_set_function(uint gpio, gpio_function_t function);
void gpio_set_pulls(uint gpio, bool up, bool down);

/* The pin becomes an input, and its output level low. */
void gpio_init(uint gpio);

static inline void gpio_pull_up(uint gpio) { gpio_set_pulls(gpio, true, false); }
static inline uint64_t gpio_get_all64(void) { return sio_hw->gpio_in; }
static inline void gpio_set_mask64(uint64_t mask) { sio_hw->gpio_set = (uint32_t)mask; }
static inline void gpio_clr_mask64(uint64_t mask) { sio_hw->gpio_clr = (uint32_t)mask; }
static inline void gpio_set_dir_out_masked64(uint64_t mask) { sio_hw->gpio_oe_set = (uint32_t)mask; }
static inline void gpio_set_dir_in_masked64(uint64_t mask) { sio_hw->gpio_oe_clr = (uint32_t)mask; }

static inline void gpio_put_masked64(uint64_t mask, uint64_t levels)
{
    sio_hw->gpio_togl = (uint32_t)(mask & (levels ^ sio_hw->gpio_out));
}

/* These three do not check their pin. */
static inline bool gpio_get(uint gpio) { return sio_hw->gpio_in >> gpio & 1; }

static inline void gpio_put(uint gpio, bool level)
{
    *(level ? &sio_hw->gpio_set : &sio_hw->gpio_clr) = 1u << gpio;
}

static inline void gpio_set_dir(uint gpio, bool is_output)
{
    *(is_output ? &sio_hw->gpio_oe_set : &sio_hw->gpio_oe_clr) = 1u << gpio;
}
