// #insert bit_of

/* Gives the bits of mask in one byte of the frame those of ink, and notes if that changes it. */
static ALWAYS_INLINE void update(lcd_t *lcd, uint8_t page, uint8_t column, uint8_t ink, uint8_t mask)
{
    uint8_t *const byte = &lcd->frame[page][column];
    const uint8_t change = (*byte ^ ink) & mask;
    if (change != 0) {
        *byte ^= change;
        lcd->changed[page][column >> 3] |= bit_of(column);
    }
}

static void paint(lcd_t *lcd, int16_t x, int16_t y, int16_t width, int16_t height, uint16_t color)
{
    // #insert turn_box
    const uint16_t bottom = (uint16_t)(y + height - 1);
    const uint8_t last_page = (uint8_t)(bottom >> 3), end = (uint8_t)(x + width);
    const uint8_t ink = color ? 0xFF : 0;
    uint8_t mask = (uint8_t)-bit_of((uint8_t)y);
    for (uint8_t page = (uint8_t)((uint16_t)y >> 3); page <= last_page; page++, mask = 0xFF) {
        if (page == last_page) {
            mask &= (uint8_t)(2 * bit_of((uint8_t)bottom) - 1);
        }
        uint8_t *byte = &lcd->frame[page][x], *changed = &lcd->changed[page][(uint8_t)x >> 3];
        uint8_t bit = bit_of((uint8_t)x);
        for (uint8_t column = (uint8_t)x; column != end; column++, byte++) {
            const uint8_t change = (*byte ^ ink) & mask;
            if (change != 0) {
                *byte ^= change;
                *changed |= bit;
            }
            bit = (uint8_t)(bit << 1);
            if (bit == 0) {
                bit = 1;
                changed++;
            }
        }
    }
}

/* (x, y) is on the glass. */
static void paint_pixel(lcd_t *lcd, int16_t x, int16_t y, uint16_t color)
{
    // #insert turn_point
    update(lcd, (uint8_t)((uint16_t)y >> 3), (uint8_t)x, color ? 0xFF : 0, bit_of((uint8_t)y));
}

// #insert strokes

static uint8_t reversed(uint8_t bits)
{
    bits = (uint8_t)(bits << 4 | bits >> 4);
    bits = (uint8_t)((bits & 0x33) << 2 | (bits >> 2 & 0x33));
    return (uint8_t)((bits & 0x55) << 1 | (bits >> 1 & 0x55));
}

/* Where 8 dots of a column fall, from some y down. In rotation 0 or 2 they share at most two bytes. */
typedef struct {
    int16_t y;
    uint8_t seen;   /* the dots that are on the glass */
    uint8_t page;   /* the upper of the two, which may be off the glass */
    uint8_t factor; /* shifts the dots to their place */
} band;

static ALWAYS_INLINE band band_at(const lcd_t *lcd, int16_t y)
{
    band at = {y, 0, 0, 0};
    const int16_t height = lcd_height(lcd);
    if (y > -8 && y < height) {
        at.seen = y < 0 ? (uint8_t)-bit_of((uint8_t)-y) : 0xFF;
        if (height - y < 8) {
            at.seen &= (uint8_t)(bit_of((uint8_t)(height - y)) - 1);
        }
        const uint16_t below = (uint16_t)(lcd->rotation == 0 ? y + 8 : LCD_HEIGHT - y);
        at.page = (uint8_t)((below >> 3) - 1);
        at.factor = bit_of((uint8_t)below);
    }
    return at;
}

static NO_INLINE void paint_turned_dots(lcd_t *lcd, int16_t x, int16_t y, uint8_t ink, uint8_t mask)
{
    for (; mask != 0; mask >>= 1, ink >>= 1, y++) {
        if (mask & 1) {
            paint_pixel(lcd, x, y, ink & 1);
        }
    }
}

/* Gives the dots of mask in column x of a band those of ink. x is on the glass. */
static ALWAYS_INLINE void paint_dots(lcd_t *lcd, const band *at, int16_t x, uint8_t ink, uint8_t mask)
{
    mask &= at->seen;
    if (mask == 0) {
        return;
    }
    if (lcd->rotation != 0) {
        if (lcd->rotation & 1) {
            paint_turned_dots(lcd, x, at->y, ink, mask);
            return;
        }
        x = (int16_t)(LCD_WIDTH - 1 - x);
        ink = reversed(ink);
        mask = reversed(mask);
    }
    const uint16_t inks = (uint16_t)(ink * (unsigned)at->factor);
    const uint16_t masks = (uint16_t)(mask * (unsigned)at->factor);
    if ((uint8_t)masks != 0) {
        update(lcd, at->page, (uint8_t)x, (uint8_t)inks, (uint8_t)masks);
    }
    if (masks >> 8 != 0) {
        update(lcd, (uint8_t)(at->page + 1), (uint8_t)x, (uint8_t)(inks >> 8), (uint8_t)(masks >> 8));
    }
}

// #insert paint_page

// #insert paint_bitmap
