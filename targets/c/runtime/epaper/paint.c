// #insert bit_of

/* Gives the pixels of mask a color, in one byte of a row. A bit that is set is white. */
static ALWAYS_INLINE void update(uint8_t *byte, uint8_t mask, uint16_t color)
{
    *byte = (uint8_t)(color ? *byte & ~mask : *byte | mask);
}

static void paint(lcd_t *lcd, int16_t x, int16_t y, int16_t width, int16_t height, uint16_t color)
{
    // #insert turn_box
#if WITH_BANDS
    y = (int16_t)(y - lcd->band_top);
    if (!clip(&y, &height, LCD_BAND_ROWS)) {
        return;
    }
#endif
    const uint16_t right = (uint16_t)(x + width - 1);
    for (; height > 0; height--, y++) {
        uint8_t *byte = &lcd->frame[y][(uint16_t)x >> 3];
        uint8_t mask = (uint8_t)(0xFF >> (x & 7));
        for (; byte < &lcd->frame[y][right >> 3]; mask = 0xFF) {
            update(byte++, mask, color);
        }
        update(byte, mask & (uint8_t)-bit_of((uint8_t)~right), color);
    }
}

/* (x, y) is on the glass. */
static void paint_pixel(lcd_t *lcd, int16_t x, int16_t y, uint16_t color)
{
    // #insert turn_point
#if WITH_BANDS
    y = (int16_t)(y - lcd->band_top);
    if (!is_within(y, LCD_BAND_ROWS)) {
        return;
    }
#endif
    update(&lcd->frame[y][(uint16_t)x >> 3], bit_of((uint8_t)~x), color);
}

// #insert strokes

/* Where 8 dots of a column fall, from some y down. */
typedef struct {
    int16_t y;
    uint8_t seen; /* the dots that are on the glass */
} band;

static band band_at(const lcd_t *lcd, int16_t y)
{
    band at = {y, 0};
    for (uint8_t bit = 1; bit != 0 && y < lcd_height(lcd); bit = (uint8_t)(bit << 1), y++) {
        if (y >= 0) {
            at.seen |= bit;
        }
    }
    return at;
}

/* Gives the dots of mask in column x those of ink. x is on the glass. */
static void paint_dots(lcd_t *lcd, const band *at, int16_t x, uint8_t ink, uint8_t mask)
{
    int16_t y = at->y;
    for (mask &= at->seen; mask != 0; mask >>= 1, ink >>= 1, y++) {
        if (mask & 1) {
            paint_pixel(lcd, x, y, ink & 1);
        }
    }
}

// #insert paint_page

// #insert paint_bitmap
