// #insert bit_of

static ALWAYS_INLINE uint8_t level_of(uint16_t color)
{
    return (uint8_t)(color < LCD_WHITE ? color : LCD_WHITE);
}

/* Gives the bits of mask in one byte of the frame those of ink, and notes if that changes it. */
static ALWAYS_INLINE void update(lcd_t *lcd, uint8_t row, uint8_t at, uint8_t ink, uint8_t mask)
{
    const uint8_t change = (lcd->frame[row][at] ^ ink) & mask;
    if (change == 0) {
        return;
    }
    lcd->frame[row][at] ^= change;
    if (lcd->changed[row].end == 0 || at < lcd->changed[row].first) {
        lcd->changed[row].first = at;
    }
    if (at >= lcd->changed[row].end) {
        lcd->changed[row].end = (uint8_t)(at + 1);
    }
}

static void paint(lcd_t *lcd, int16_t x, int16_t y, int16_t width, int16_t height, uint16_t color)
{
    // #insert turn_box
    const uint16_t right = (uint16_t)(x + width - 1);
    const uint8_t ink = (uint8_t)(0x11 * level_of(color)), last = (uint8_t)(right / 2);
    for (uint8_t row = (uint8_t)y; height > 0; height--, row++) {
        uint8_t mask = x & 1 ? 0x0F : 0xFF;
        for (uint8_t at = (uint8_t)((uint16_t)x / 2); at <= last; at++, mask = 0xFF) {
            update(lcd, row, at, ink, at == last && !(right & 1) ? mask & 0xF0 : mask);
        }
    }
}

/* (x, y) is on the glass. */
static void paint_pixel(lcd_t *lcd, int16_t x, int16_t y, uint16_t color)
{
    // #insert turn_point
    update(lcd, (uint8_t)y, (uint8_t)((uint16_t)x / 2), (uint8_t)(0x11 * level_of(color)),
           x & 1 ? 0x0F : 0xF0);
}
#if WITH_SHADES

/* The level of a pixel that is on the glass. */
static uint8_t level_at(const lcd_t *lcd, int16_t x, int16_t y)
{
    // #insert turn_point
    const uint8_t byte = lcd->frame[y][(uint16_t)x / 2];
    return x & 1 ? byte & 0x0F : byte >> 4;
}
#endif

// #insert strokes

// #insert paint_bitmap
