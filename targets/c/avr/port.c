// #insert notice
/* The port for a classic AVR, such as the ATmega328P. It sets up its own pins as it uses them, and
 * ignores context. */
#include "lcd.h"

// #insert pin_macros

/* It is never inlined, so that each turn of its loop is sure to take 4 cycles of its own. */
__attribute__((noinline, noclone)) void lcd_port_delay_us(void *context, uint16_t us)
{
    (void)context;
    for (; us > 0; us--) {
        PAUSE(1000, 4);
    }
}

// #insert bus
#if WITH_RESET

void lcd_port_set_reset(void *context, bool level)
{
    (void)context;
    SET_LEVEL(LINE_RESET, level);
    AS_OUTPUT(LINE_RESET);
}
#endif
#if WITH_BACKLIGHT_PIN

void lcd_port_set_backlight(void *context, bool on)
{
    (void)context;
    SET_LEVEL(LINE_BACKLIGHT, on);
    AS_OUTPUT(LINE_BACKLIGHT);
}
#endif
