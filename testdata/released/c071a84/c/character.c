#include "lcd.h"

int main(void)
{
    static const uint8_t bell[LCD_GLYPH_ROWS] = {4, 14, 14, 14, 31, 0, 4, 0};
    static const uint8_t codes[] = {1, 0x41};
    lcd_t lcd;
    return lcd_init(&lcd, NULL) != LCD_OK || lcd_print(&lcd, "gone") || lcd_clear(&lcd) ||
           lcd_send_command(&lcd, 0x80) || lcd_send_data(&lcd, 'x') || lcd_refresh(&lcd) ||
           lcd_set_display(&lcd, false) || lcd_set_entry_mode(&lcd, false, false) ||
           lcd_shift_display(&lcd, 2) || lcd_home(&lcd) || lcd_define_glyph(&lcd, 1, bell) ||
           lcd_print(&lcd, "Boiler\n21°C") || lcd_set_cursor(&lcd, LCD_COLUMNS - 4, LCD_ROWS - 1) ||
           lcd_move_cursor(&lcd, 1) || lcd_write(&lcd, codes, 2) || lcd_show_cursor(&lcd, true) ||
           lcd_set_blink(&lcd, false) || lcd_set_display(&lcd, true) ||
           lcd_set_cursor(&lcd, LCD_COLUMNS, 0) != LCD_ERROR_RANGE;
}
