// #insert image_type

/* One page of an image's plane, in a column. A plane that is absent is all ones. */
static uint8_t image_byte(const lcd_image_t *image, const uint8_t *plane, int16_t page,
                          int16_t column)
{
    if (!is_within(page, (int16_t)((image->height + 7) / 8))) {
        return 0;
    }
    return plane ? FLASH_U8(&plane[(size_t)page * (uint16_t)image->width + (uint16_t)column]) : 0xFF;
}

/* Sends the pixels that are set in both of an image's planes, where ink allows it. */
static lcd_status_t send_image(lcd_t *lcd, int16_t x, int16_t y, const lcd_image_t *image,
                               uint8_t ink)
{
    recover(lcd);
    int16_t left = x, width = image->width;
    if (!clip(&left, &width, LCD_WIDTH)) {
        return lcd->status;
    }
    page_stream stream;
    stream.size = 0;
    for (page_range pages = pages_of(y, image->height); pages.first != pages.end; pages.first++) {
        const uint16_t below = (uint16_t)(8 * pages.first + 8 - y);
        const uint8_t rows = rows_in(pages.first, y, image->height) & ink;
        stream.page = pages.first;
        for (int16_t at = left; at < left + width; at++) {
            const int16_t column = (int16_t)(at - x);
            uint16_t dots = 0;
            for (int16_t page = (int16_t)(below / 8); page >= (int16_t)(below / 8) - 1; page--) {
                dots = (uint16_t)(dots << 8 | (image_byte(image, image->pixels, page, column) &
                                               image_byte(image, image->drawn, page, column)));
            }
            put_byte(lcd, &stream, (uint8_t)at, (uint8_t)(dots >> below % 8) & rows);
        }
        flush_bytes(lcd, &stream);
    }
    return lcd->status;
}

lcd_status_t lcd_draw_image(lcd_t *lcd, int16_t x, int16_t y, const lcd_image_t *image)
{
    lcd_image_t copy;
    FLASH_COPY(&copy, image);
    return send_image(lcd, x, y, &copy, 0xFF);
}

lcd_status_t lcd_draw_mask(lcd_t *lcd, int16_t x, int16_t y, const lcd_image_t *image,
                           uint16_t color)
{
    lcd_image_t copy;
    FLASH_COPY(&copy, image);
    copy.pixels = NULL;
    return send_image(lcd, x, y, &copy, color ? 0xFF : 0);
}
