// #insert image_type

/* Draws an image's own pixels, or else those that it covers in color. */
static void paint_image(lcd_t *lcd, int16_t x, int16_t y, const lcd_image_t *image, bool is_mask,
                        uint16_t color)
{
    lcd_image_t copy;
    FLASH_COPY(&copy, image);
    int16_t left = x, width = copy.width;
    if (!clip(&left, &width, lcd_width(lcd))) {
        return;
    }
    size_t first = (size_t)(left - x);
    for (int16_t rows = copy.height; rows > 0 && y < lcd_height(lcd); rows = (int16_t)(rows - 8)) {
        const band at = band_at(lcd, y);
        const uint8_t all = rows < 8 ? (uint8_t)(bit_of((uint8_t)rows) - 1) : 0xFF;
        for (int16_t column = 0; at.seen != 0 && column < width; column++) {
            const size_t place = first + (uint16_t)column;
            const uint8_t ink = is_mask || !copy.pixels ? (color ? 0xFF : 0)
                                                        : FLASH_U8(&copy.pixels[place]);
            paint_dots(lcd, &at, (int16_t)(left + column), ink,
                       copy.drawn ? FLASH_U8(&copy.drawn[place]) : all);
        }
        first += (uint16_t)copy.width;
        y = (int16_t)(y + 8);
    }
}

// #insert draw_images
