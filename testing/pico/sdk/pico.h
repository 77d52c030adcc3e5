/* A stand-in for the Pico SDK 2.2 on an RP2040's registers. It has only what the port and its tests
 * call. What the SDK asserts in a build with parameter checks stops the run here. */
#ifndef STAND_IN_PICO_H
#define STAND_IN_PICO_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* With -DPICO_RP2040=0 the port takes the code for an RP2350B, which runs on this core too. */
#ifndef PICO_RP2040
#define PICO_RP2040 1
#endif
#if PICO_RP2040
#define NUM_BANK0_GPIOS 30u
#else
#define NUM_BANK0_GPIOS 48u
#endif

/* Some boards' headers take this name. */
#ifdef STAND_IN_BOARD_WITH_LCD
#define LCD_WIDTH 480
#endif

typedef unsigned int uint;
typedef volatile uint32_t io_rw_32;

enum { PICO_ERROR_GENERIC = -1, PICO_ERROR_TIMEOUT = -2 };

#define count_of(array) (sizeof(array) / sizeof((array)[0]))
#define REGISTER(address) (*(io_rw_32 *)(address))

/* The watchdog's scratch registers, which chip.ts listens to. */
#define STAND_IN_CLOCK_HZ REGISTER(0x40058010)
#define STAND_IN_AWAIT_TICKS REGISTER(0x40058014)

static inline void stand_in_require(bool holds)
{
    if (!holds) {
        __asm volatile("bkpt #0");
    }
}

static inline void __compiler_memory_barrier(void)
{
    __asm volatile("" : : : "memory");
}

/* Three cycles a turn, and one turn more than fits. */
static inline void busy_wait_at_least_cycles(uint32_t cycles)
{
    __asm volatile(".syntax unified\n0: subs %0, #3\nbhs 0b" : "+l"(cycles) : : "cc", "memory");
}

#endif
