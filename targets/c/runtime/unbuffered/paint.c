/* The pages that size rows from y on touch, from first up to, but not including, end. */
typedef struct {
    uint8_t first, end;
} page_range;

static page_range pages_of(int16_t y, int16_t size)
{
    page_range pages = {0, 0};
    if (clip(&y, &size, LCD_HEIGHT)) {
        pages.first = (uint8_t)((uint16_t)y / 8);
        pages.end = (uint8_t)((uint16_t)(y + size + 7) / 8);
    }
    return pages;
}

/* The bits of a page that lie in size rows from y on. The page has at least one of them. */
static uint8_t rows_in(uint8_t page, int16_t y, int16_t size)
{
    clip(&y, &size, LCD_HEIGHT);
    const int16_t above = (int16_t)(y - 8 * page), below = (int16_t)(8 - above - size);
    return (uint8_t)(0xFF << greater(above, 0) & 0xFF >> greater(below, 0));
}

lcd_status_t lcd_fill_rect(lcd_t *lcd, int16_t x, int16_t y, int16_t width, int16_t height,
                           uint16_t color)
{
    recover(lcd);
    if (clip(&x, &width, LCD_WIDTH)) {
        for (page_range pages = pages_of(y, height); pages.first != pages.end; pages.first++) {
            fill_page(lcd, pages.first, (uint8_t)x, (uint8_t)(x + width),
                      color ? rows_in(pages.first, y, height) : 0);
        }
    }
    return lcd->status;
}

lcd_status_t lcd_fill(lcd_t *lcd, uint16_t color)
{
    return lcd_fill_rect(lcd, 0, 0, LCD_WIDTH, LCD_HEIGHT, color);
}
