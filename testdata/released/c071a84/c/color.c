#include "lcd.h"

int main(void)
{
    static const uint8_t arrow[] = {0x20, 0x70, 0xF8};
    static const uint16_t pixels[] = {0x1234, 0x5678, 0x9ABC, 0xDEF0};
    lcd_t lcd;
    return lcd_init(&lcd, NULL) != LCD_OK || lcd_fill(&lcd, 0x0010) || lcd_sleep(&lcd) ||
           lcd_fill(&lcd, 0) != LCD_ERROR_STATE || lcd_wake(&lcd) || lcd_set_display(&lcd, false) ||
           lcd_fill_rect(&lcd, 2, 3, 20, 10, 0xF800) || lcd_draw_rect(&lcd, 30, 3, 8, 6, 0x07E0) ||
           lcd_draw_line(&lcd, 0, 20, 9, 24, 0xFFE0) || lcd_blit(&lcd, 50, 4, 2, 2, pixels) ||
           lcd_draw_bitmap(&lcd, 60, 4, 5, 3, arrow, 0x07FF) ||
           lcd_draw_text(&lcd, 2, 30, "21°C", 0xFFFF) || lcd_set_rotation(&lcd, 1) ||
           lcd_draw_pixel(&lcd, lcd_width(&lcd) - 1, lcd_height(&lcd) - 2, 0xF81F) ||
           lcd_set_display(&lcd, true);
}
