#include <stdio.h>

#include "lcd_linux.h"

int main(void)
{
    // #insert wiring
    lcd_linux_t port;
    lcd_t display;
    if (lcd_linux_open(&port, &wiring) != 0) {
        fprintf(stderr, "The port did not open. %s\n", lcd_linux_error(&port));
        return 1;
    }
    if (lcd_init(&display, &port) != LCD_OK) {
        fprintf(stderr, "The display did not start. %s\n", lcd_linux_error(&port));
#if WITH_ADDRESS
        uint8_t addresses[LCD_LINUX_SCAN_SIZE];
        const size_t count = lcd_linux_scan(&port, addresses);
        fputs("I2C addresses that answer:", stderr);
        for (size_t at = 0; at < count; at++) {
            fprintf(stderr, " 0x%02X", addresses[at]);
        }
        fputs(count > 0 ? "\n" : " none\n", stderr);
#endif
        return 1;
    }
    // #insert hello
    lcd_linux_close(&port);
    return 0;
}
