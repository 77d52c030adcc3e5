#include "lcd.h"

static lcd_t display;

int main(void)
{
    if (lcd_init(&display, NULL) != LCD_OK) {
        return 1;
    }
    // #insert hello
    return 0;
}
