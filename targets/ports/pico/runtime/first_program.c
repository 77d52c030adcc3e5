#include <stdio.h>

#include "pico/stdlib.h"

#include "lcd_pico.h"

static const lcd_pico_wiring_t wiring = {
    // #insert example_pins
};

static lcd_pico_t port;
static lcd_t display;

/* It repeats, so that a terminal which connects later sees it too. */
static void report(const char *problem)
{
    const char *field = lcd_pico_error_field(&port), *cause = lcd_pico_error(&port);
    for (;;) {
        printf("%s: %s%s%s\n", problem, field, *field ? ": " : "", cause);
#if WITH_ADDRESS
        uint8_t addresses[LCD_PICO_SCAN_SIZE];
        const size_t count = lcd_pico_scan(&port, addresses);
        for (size_t at = 0; at < count; at++) {
            printf("A device answers at 0x%02X.\n", addresses[at]);
        }
#endif
        sleep_ms(1000);
    }
}

int main(void)
{
    stdio_init_all();
    // #insert board_setup
    if (lcd_pico_open(&port, &wiring) != LCD_OK) {
        report("The port did not open");
    }
    if (lcd_init(&display, &port) != LCD_OK) {
        report("The display did not start");
    }
    // #insert rotation
    // #insert hello
    for (;;) {
        sleep_ms(1000);
    }
}
