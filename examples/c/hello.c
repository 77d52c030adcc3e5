/*
 * A whole program with its own port, which prints the bus traffic instead of making it. It runs on
 * any computer. For a real board, put your SDK's calls into the two port functions.
 *
 *   deno task gen amc2002c-i2c --target c --name lcd
 *   cc -I generated/amc2002c-i2c/c examples/c/hello.c generated/amc2002c-i2c/c/lcd.c -o hello
 *   ./hello
 */
#include <stdio.h>

#include "lcd.h"

void lcd_port_delay_us(void *context, uint16_t us)
{
    fprintf(context, "wait %u\n", (unsigned)us);
}

int lcd_port_i2c_write(void *context, uint8_t address, const uint8_t *bytes, size_t count)
{
    fprintf(context, "write 0x%02X", address);
    for (size_t at = 0; at < count; at++) {
        fprintf(context, " 0x%02X", bytes[at]);
    }
    return fputc('\n', context) == EOF;
}

int main(void)
{
    lcd_t lcd;
    if (lcd_init(&lcd, stdout) != LCD_OK) {
        fputs("The display does not answer.\n", stderr);
        return 1;
    }
    lcd_print(&lcd, "Boiler\n21°C");

    /* Only the cell that changes is sent. */
    lcd_set_cursor(&lcd, 0, 1);
    return lcd_print(&lcd, "22°C") != LCD_OK;
}
