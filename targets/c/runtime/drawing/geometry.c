#if WITH_UNBUFFERED
int16_t lcd_width(const lcd_t *lcd)
{
    (void)lcd;
    return LCD_WIDTH;
}

int16_t lcd_height(const lcd_t *lcd)
{
    (void)lcd;
    return LCD_HEIGHT;
}
#else
int16_t lcd_width(const lcd_t *lcd)
{
    return lcd->rotation & 1 ? LCD_HEIGHT : LCD_WIDTH;
}

int16_t lcd_height(const lcd_t *lcd)
{
    return lcd->rotation & 1 ? LCD_WIDTH : LCD_HEIGHT;
}

#if !WITH_COLOR
enum { X_AXIS, Y_AXIS };

#endif
#define OTHER_AXIS(axis) ((uint8_t)((axis) ^ X_AXIS ^ Y_AXIS))

static NO_INLINE int16_t extent_of(const lcd_t *lcd, uint8_t axis)
{
    return (axis == X_AXIS) == (lcd->rotation & 1) ? LCD_HEIGHT : LCD_WIDTH;
}

lcd_status_t lcd_set_rotation(lcd_t *lcd, int quarter_turns)
{
    if (quarter_turns < 0 || quarter_turns > 3) {
        return LCD_ERROR_RANGE;
    }
#if WITH_COLOR
    if (lcd->rotation != quarter_turns) {
        forget_scan(lcd);
    }
#endif
    lcd->rotation = (uint8_t)quarter_turns;
    return LCD_OK;
}
#endif

/* Cuts a stretch to the part from 0 to limit - 1. Returns false if there is none. */
static ALWAYS_INLINE bool clip(int16_t *start, int16_t *size, int16_t limit)
{
    if (*size <= 0) {
        return false;
    }
    if (*start < 0) {
        *size = (int16_t)(*size + *start);
        *start = 0;
    }
    if (*size > limit - *start) {
        *size = (int16_t)(limit - *start);
    }
    return *size > 0;
}

static ALWAYS_INLINE int16_t lesser(int16_t a, int16_t b)
{
    return a < b ? a : b;
}

static ALWAYS_INLINE int16_t greater(int16_t a, int16_t b)
{
    return a > b ? a : b;
}

static ALWAYS_INLINE bool is_within(int16_t position, int16_t limit)
{
    return (uint16_t)position < (uint16_t)limit;
}

static ALWAYS_INLINE bool is_on_glass(const lcd_t *lcd, int16_t x, int16_t y)
{
    return lcd->rotation & 1 ? is_within(x, LCD_HEIGHT) && is_within(y, LCD_WIDTH)
                             : is_within(x, LCD_WIDTH) && is_within(y, LCD_HEIGHT);
}

static ALWAYS_INLINE uint8_t dots_at(const uint8_t *place, bool is_in_flash)
{
    return is_in_flash ? FLASH_U8(place) : *place;
}

static ALWAYS_INLINE void exchange(int16_t *a, int16_t *b)
{
    const int16_t first = *a;
    *a = *b;
    *b = first;
}

/* A sum that overflows is negative, so an edge there stays off the glass. */
static ALWAYS_INLINE int16_t wrapped_sum(int16_t a, int16_t b)
{
    return (int16_t)((uint16_t)a + (uint16_t)b);
}
