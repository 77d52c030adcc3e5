#pragma once
#include "pico.h"

static inline uint32_t time_us_32(void)
{
    return REGISTER(0x40054028);
}

/* It counts whole ticks, and so can be almost 1 us short. The emulator skips to the last one. */
static inline void busy_wait_us_32(uint32_t us)
{
    STAND_IN_AWAIT_TICKS = us;
}
