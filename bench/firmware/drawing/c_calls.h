/* The drawing workloads' calls, on the C driver. */
#include <avr/io.h>
#include <avr/pgmspace.h>

#include "lcd.h"

static lcd_t lcd;

#define START() lcd_init(&lcd, NULL)
#define SHOW() lcd_show(&lcd)
#define FILL(color) lcd_fill(&lcd, color)
#define PIXEL(...) lcd_draw_pixel(&lcd, __VA_ARGS__)
#define LINE(...) lcd_draw_line(&lcd, __VA_ARGS__)
#define OUTLINE(...) lcd_draw_rect(&lcd, __VA_ARGS__)
#define BLOCK(...) lcd_fill_rect(&lcd, __VA_ARGS__)
#define TEXT(x, y, text, color) lcd_draw_text(&lcd, x, y, text, color)
#define IMAGE(x, y, name) lcd_draw_image(&lcd, x, y, &lcd_image_##name)
#define MASK(x, y, name, color) lcd_draw_mask(&lcd, x, y, &lcd_image_##name, color)
#define STYLE(ink, paper) lcd_style_t style = {.color = ink, .background = paper, .opaque = true}
#define SCALE(times) (style.scale = times)
#define LABEL(x, y, text) lcd_draw_label(&lcd, x, y, text, &style)
#define NUMBER(x, y, digits) (BLOCK(x, y, 5 * LCD_FONT_WIDTH, LCD_FONT_HEIGHT, 0), TEXT(x, y, digits, 1))

static void work(void);

int main(void)
{
    work();
}
