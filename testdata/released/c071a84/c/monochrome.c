#include "lcd.h"

int main(void)
{
    static const uint8_t arrow[] = {0x20, 0x70, 0xF8};
    lcd_t lcd;
    return lcd_init(&lcd, NULL) != LCD_OK || lcd_fill(&lcd, 1) || lcd_refresh(&lcd) ||
           lcd_fill(&lcd, 0) || lcd_set_contrast(&lcd, 60) || lcd_set_invert(&lcd, false) ||
           lcd_set_display(&lcd, false) || lcd_fill_rect(&lcd, 2, 3, 20, 10, 1) ||
           lcd_draw_rect(&lcd, 30, 3, 8, 6, 1) || lcd_draw_line(&lcd, 0, 20, 9, 24, 1) ||
           lcd_draw_bitmap(&lcd, 60, 4, 5, 3, arrow, 1) || lcd_draw_text(&lcd, 2, 30, "21°C", 1) ||
           lcd_set_rotation(&lcd, 1) ||
           lcd_draw_pixel(&lcd, lcd_width(&lcd) - 1, lcd_height(&lcd) - 2, 1) || lcd_show(&lcd) ||
           lcd_set_display(&lcd, true);
}
