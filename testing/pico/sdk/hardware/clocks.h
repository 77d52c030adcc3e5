#pragma once
#include "pico.h"

typedef enum { clk_sys = 5, clk_peri = 6 } clock_handle_t;

uint32_t clock_get_hz(clock_handle_t clock);

/* clk_peri follows, as with PICO_CLOCK_ADJUST_PERI_CLOCK_WITH_SYS_CLOCK. */
bool set_sys_clock_khz(uint32_t khz, bool required);
