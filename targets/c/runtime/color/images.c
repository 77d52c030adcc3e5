struct lcd_image {
    int16_t width, height;
    const uint16_t *pixels; /* a mask has none */
    const uint8_t *drawn;   /* as a bitmap; NULL if no pixel is transparent */
};

// #insert image_tables
#if WITH_CUTOUTS

/* Copies each stretch of a row that is not transparent. */
static lcd_status_t draw_cutout(lcd_t *lcd, int16_t x, int16_t y, const lcd_image_t *image)
{
    START_DRAWING(lcd);
    int16_t left = x, top = y, width = image->width, height = image->height;
    const bool is_seen = clip(&left, &width, lcd_width(lcd)) && clip(&top, &height, lcd_height(lcd));
    for (; is_seen && height > 0; height--, top++) {
        const uint8_t *const bits = image->drawn + (size_t)(top - y) * (size_t)((image->width + 7) / 8);
        const uint16_t *const pixels = image->pixels + (size_t)(top - y) * (size_t)image->width;
        const int16_t end = (int16_t)(left - x + width);
        int16_t length = 0;
        for (int16_t at = (int16_t)(left - x); at <= end; at++) {
            if (at < end && FLASH_U8(&bits[at >> 3]) & 0x80 >> (at & 7)) {
                length++;
            } else if (length > 0) {
                copy_pixels(lcd, (int16_t)(x + at - length), top, length, 1, &pixels[at - length],
                            send_flash_pixels);
                length = 0;
            }
        }
    }
    return end_drawing(lcd);
}
#endif

lcd_status_t lcd_draw_mask(lcd_t *lcd, int16_t x, int16_t y, const lcd_image_t *image,
                           uint16_t color)
{
    lcd_image_t copy;
    FLASH_COPY(&copy, image);
#if WITH_SOLID_IMAGES
    if (!copy.drawn) {
        return lcd_fill_rect(lcd, x, y, copy.width, copy.height, color);
    }
#endif
    return lcd_draw_bitmap_P(lcd, x, y, copy.width, copy.height, copy.drawn, color);
}

lcd_status_t lcd_draw_image(lcd_t *lcd, int16_t x, int16_t y, const lcd_image_t *image)
{
    lcd_image_t copy;
    FLASH_COPY(&copy, image);
#if WITH_MASKS
    if (!copy.pixels) {
        return LCD_ERROR_RANGE;
    }
#endif
#if WITH_CUTOUTS
    if (copy.drawn) {
        return draw_cutout(lcd, x, y, &copy);
    }
#endif
    return lcd_blit_P(lcd, x, y, copy.width, copy.height, copy.pixels);
}
