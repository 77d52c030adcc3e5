/* A rectangle by its inclusive edges. */
typedef struct {
    int16_t left, top, right, bottom;
} rectangle;

int16_t lcd_width(const lcd_t *lcd)
{
    return lcd->rotation & 1 ? LCD_HEIGHT : LCD_WIDTH;
}

int16_t lcd_height(const lcd_t *lcd)
{
    return lcd->rotation & 1 ? LCD_WIDTH : LCD_HEIGHT;
}

lcd_status_t lcd_set_rotation(lcd_t *lcd, int quarter_turns)
{
    if (quarter_turns < 0 || quarter_turns > 3) {
        return LCD_ERROR_RANGE;
    }
    lcd->rotation = (uint8_t)quarter_turns;
    return LCD_OK;
}

/* Finds the part of a rectangle that is on the glass. Returns false if there is none. */
static bool clip(const lcd_t *lcd, int32_t x, int32_t y, int32_t width, int32_t height, rectangle *box)
{
    const int32_t left = x > 0 ? x : 0;
    const int32_t top = y > 0 ? y : 0;
    const int32_t right = (x + width < lcd_width(lcd) ? x + width : lcd_width(lcd)) - 1;
    const int32_t bottom = (y + height < lcd_height(lcd) ? y + height : lcd_height(lcd)) - 1;
    if (left > right || top > bottom) {
        return false;
    }
    *box = (rectangle){(int16_t)left, (int16_t)top, (int16_t)right, (int16_t)bottom};
    return true;
}
