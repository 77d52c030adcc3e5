#include <stdio.h>

#include "lcd_linux.h"

int main(void)
{
    // #insert wiring
    lcd_linux_t port;
    lcd_t display;
    if (lcd_linux_open(&port, &wiring) != 0 || lcd_init(&display, &port) != LCD_OK) {
        fprintf(stderr, "The display did not start. %s\n", lcd_linux_error(&port));
        return 1;
    }
    // #insert hello
    lcd_linux_close(&port);
    return 0;
}
