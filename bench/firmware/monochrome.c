/* The monochrome workload. Each write to GPIOR0 ends a phase, and 255 stops the run. */
#include <avr/io.h>

#include "lcd.h"
#include "plain_port.h"

enum { INIT = 1, FULL_FRAME, ONE_PIXEL, STOP = 255 };

static lcd_t lcd;

int main(void)
{
    open_port();
    lcd_init(&lcd, 0);
    lcd_fill(&lcd, 1);
    GPIOR0 = INIT;
    lcd_show(&lcd);
    GPIOR0 = FULL_FRAME;
    lcd_draw_pixel(&lcd, 21, 10, 0);
    lcd_show(&lcd);
    GPIOR0 = ONE_PIXEL;
    GPIOR0 = STOP;
    for (;;) {
    }
}
