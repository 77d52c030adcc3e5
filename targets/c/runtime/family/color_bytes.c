/* Pixels go out through a buffer on the stack, of this many pixels. */
#ifndef LCD_BUFFER_PIXELS
#ifdef __AVR__
#define LCD_BUFFER_PIXELS 32
#else
#define LCD_BUFFER_PIXELS 128
#endif
#endif

/* The controller wants the high byte of a pixel first. */
static void send_pixels(lcd_t *lcd, const uint16_t *pixels, size_t count)
{
    uint8_t buffer[2 * LCD_BUFFER_PIXELS];
    while (count > 0) {
        size_t size = 0;
        for (; count > 0 && size < sizeof buffer; count--, pixels++) {
            buffer[size++] = (uint8_t)(*pixels >> 8);
            buffer[size++] = (uint8_t)*pixels;
        }
        send_units(lcd, true, buffer, size);
    }
}

static void repeat_pixel(lcd_t *lcd, uint16_t color, uint32_t count)
{
    uint8_t buffer[2 * LCD_BUFFER_PIXELS];
    size_t pixels = count < LCD_BUFFER_PIXELS ? (size_t)count : LCD_BUFFER_PIXELS;
    for (size_t pixel = 0; pixel < pixels; pixel++) {
        buffer[2 * pixel] = (uint8_t)(color >> 8);
        buffer[2 * pixel + 1] = (uint8_t)color;
    }
    for (; count > 0; count -= (uint32_t)pixels) {
        if (count < pixels) {
            pixels = (size_t)count;
        }
        send_units(lcd, true, buffer, 2 * pixels);
    }
}
