// #insert notice
/* The port for a classic AVR, such as the ATmega328P. It sets up its own pins as it uses them, and
 * ignores context. */
#include "lcd.h"

// #insert pin_macros

/* A turn of the loop takes a microsecond: 4 cycles of its own, and the rest in no-ops. It is never
 * inlined, as GCC cannot tell its length. */
__attribute__((noinline)) void lcd_port_delay_us(void *context, uint16_t us)
{
    (void)context;
    if (us > 0) {
        __asm__ volatile("1: .rept %1\n nop\n .endr\n sbiw %0, 1\n brne 1b"
                         : "+w"(us)
                         : "n"(CYCLES(1000) > 4 ? (int)CYCLES(1000) - 4 : 0));
    }
}

// #insert bus
#if WITH_RESET

void lcd_port_set_reset(void *context, bool level)
{
    (void)context;
    SET_LEVEL(LINE_RESET, level);
    AS_OUTPUT(LINE_RESET);
#if WITH_SPI && !WITH_CHIP_SELECT
    take_bus(); /* with no CS, SCK must idle before the pulse ends, or its first edge is a bit */
#endif
}
#endif
#if WITH_EPAPER

bool lcd_port_get_busy(void *context)
{
    (void)context;
    AS_INPUT(LINE_BUSY);
    return IS_HIGH(LINE_BUSY);
}
#endif
#if WITH_BACKLIGHT_PIN

void lcd_port_set_backlight(void *context, bool on)
{
    (void)context;
#if WITH_LOW_LIGHT
    SET_LEVEL(LINE_BACKLIGHT, !on);
#else
    SET_LEVEL(LINE_BACKLIGHT, on);
#endif
    AS_OUTPUT(LINE_BACKLIGHT);
}
#endif
