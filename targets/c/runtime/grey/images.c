// #insert image_type

/* Draws an image's own pixels, or else those that it covers in color. */
static void paint_image(lcd_t *lcd, int16_t x, int16_t y, const lcd_image_t *image, bool is_mask,
                        uint16_t color)
{
    lcd_image_t copy;
    FLASH_COPY(&copy, image);
    int16_t left = x, top = y, width = copy.width, height = copy.height;
    if (!clip(&left, &width, lcd_width(lcd)) || !clip(&top, &height, lcd_height(lcd))) {
        return;
    }
    const size_t stride = (size_t)(copy.width + 1) / 2, mask_stride = (size_t)(copy.width + 7) / 8;
    for (size_t row = (size_t)(top - y); height > 0; height--, top++, row++) {
        for (int16_t at = left; at < left + width; at++) {
            const uint16_t column = (uint16_t)(at - x);
            if (copy.drawn &&
                !(FLASH_U8(&copy.drawn[row * mask_stride + column / 8]) & bit_of((uint8_t)~column))) {
                continue;
            }
            if (!is_mask && copy.pixels) {
                const uint8_t pair = FLASH_U8(&copy.pixels[row * stride + column / 2]);
                color = column & 1 ? pair & 0x0F : pair >> 4;
            }
            paint_pixel(lcd, at, top, color);
        }
    }
}

// #insert draw_images
