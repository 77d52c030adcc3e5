/* The character workload. Each write to GPIOR0 ends a phase, and 255 stops the run. */
#include <avr/io.h>

#include "lcd.h"
#include "plain_port.h"

enum { INIT = 1, FULL_SCREEN, ONE_CELL, STOP = 255 };

static lcd_t lcd;

/* TOP_ROW and BOTTOM_ROW come from the command line. */
static char rows[2][LCD_COLUMNS + 1] = {TOP_ROW, BOTTOM_ROW};

static void print_rows(void)
{
    for (uint8_t row = 0; row < 2; row++) {
        lcd_set_cursor(&lcd, 0, row);
        lcd_print(&lcd, rows[row]);
    }
}

int main(void)
{
    open_port();
    lcd_init(&lcd, 0);
    GPIOR0 = INIT;
    print_rows();
    GPIOR0 = FULL_SCREEN;
    rows[1][LCD_COLUMNS / 2] = '#';
    print_rows();
    GPIOR0 = ONE_CELL;
    GPIOR0 = STOP;
    for (;;) {
    }
}
