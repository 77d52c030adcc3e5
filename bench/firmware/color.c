/* The colour workload. Each write to GPIOR0 ends a phase, and 255 stops the run. */
#include <avr/io.h>

#include "lcd.h"
#include "plain_port.h"

enum { INIT = 1, FILL, BLIT, ONE_PIXEL, STOP = 255 };

static lcd_t lcd;
static uint16_t tile[16 * 16];

int main(void)
{
    for (uint16_t pixel = 0; pixel < 16 * 16; pixel++) {
        tile[pixel] = pixel;
    }
    open_port();
    lcd_init(&lcd, 0);
    GPIOR0 = INIT;
    lcd_fill(&lcd, 0xF800);
    GPIOR0 = FILL;
    lcd_blit(&lcd, 8, 8, 16, 16, tile);
    GPIOR0 = BLIT;
    lcd_draw_pixel(&lcd, 1, 2, 0x07E0);
    GPIOR0 = ONE_PIXEL;
    GPIOR0 = STOP;
    for (;;) {
    }
}
