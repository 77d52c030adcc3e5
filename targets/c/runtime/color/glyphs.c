#if WITH_SHADES
#define FULL_INK 15

static uint8_t shade_in(uint8_t byte, uint8_t row)
{
    return row & 1 ? byte & FULL_INK : byte >> 4;
}

#endif
/* Paints a glyph's column a stretch at a time, where it may be clipped. */
static void paint_any_column(lcd_t *lcd, const text_pen *pen, int16_t x, int16_t y,
                             const uint8_t *dots)
{
    const lcd_font_t *const font = FONT_OF(pen);
    int16_t length = 0;
    uint8_t bits = 0;
    for (uint8_t row = 0;; row++, y = (int16_t)(y + pen->scale), bits = (uint8_t)(bits << 1)) {
        const bool is_past = row == font->rows;
#if WITH_SHADES
        /* With no background to blend with, a dot needs half of the ink, which is its top bit. */
        if (font->depth > 1 && !is_past) {
            bits = (uint8_t)(shade_in(FLASH_U8(&dots[row / 2]), row) << 4);
        } else if (row % 8 == 0 && !is_past) {
#else
        if (row % 8 == 0 && !is_past) {
#endif
            bits = FLASH_U8(dots++);
        }
        if (bits & 0x80 && !is_past) {
            length = (int16_t)(length + pen->scale);
            continue;
        }
        if (length > 0) {
            paint(lcd, x, (int16_t)(y - length), pen->scale, length, pen->color);
            length = 0;
        }
        if (is_past) {
            return;
        }
    }
}

static ALWAYS_INLINE void paint_glyph(lcd_t *lcd, const text_pen *pen, int16_t x, int16_t y,
                                      const uint8_t *dots, uint8_t width)
{
    const lcd_font_t *const font = FONT_OF(pen);
    const strip column = {Y_AXIS, pen->scale, font->stride, 0xFF, 0xFF, true, y, pen->color};
    bool is_plain = (x | y) >= 0 && x + scaled(pen, width) <= lcd_width(lcd) &&
                    y + scaled(pen, font->rows) <= lcd_height(lcd);
#if WITH_SHADES
    is_plain = is_plain && font->depth == 1;
#endif
    for (; width > 0; width--, dots += font->stride, x = (int16_t)(x + column.scale)) {
        if (is_plain) {
            paint_strip(lcd, column, dots, x);
        } else {
            paint_any_column(lcd, pen, x, y, dots);
        }
    }
}

/* A line of an opaque label. It is one window, which fills column by column. */
typedef struct {
    int16_t y, end; /* its first row, and the one after its last */
    uint16_t background;
    bool is_open;
    bool is_plain; /* no row is clipped, and each dot is one bit */
    uint8_t dots[FONT_STRIDE]; /* of the column that goes out next */
#if WITH_SHADES
    uint16_t shades[FULL_INK + 1];
#endif
    pixel_stream stream;
} label_line;
#if WITH_SHADES

/* One of red, green and blue, of a color that has some of the ink. */
static uint16_t mixed(uint16_t color, uint16_t background, uint8_t ink, uint8_t shift, uint8_t mask)
{
    const unsigned sum = (color >> shift & mask) * (unsigned)ink +
                         (background >> shift & mask) * (unsigned)(FULL_INK - ink);
    return (uint16_t)((sum + FULL_INK / 2) / FULL_INK << shift);
}
#endif

static ALWAYS_INLINE void open_line(lcd_t *lcd, const text_pen *pen, label_line *line, int16_t y,
                                    uint16_t background)
{
    line->y = y;
    line->end = (int16_t)(y + scaled(pen, FONT_OF(pen)->height));
    line->background = background;
    line->is_open = false;
    line->is_plain = y >= 0 && line->end <= lcd_height(lcd);
#if WITH_SHADES
    if (FONT_OF(pen)->depth > 1) {
        line->is_plain = false;
        for (uint8_t ink = 0; ink <= FULL_INK; ink++) {
            line->shades[ink] = mixed(pen->color, background, ink, 11, 0x1F) |
                                mixed(pen->color, background, ink, 5, 0x3F) |
                                mixed(pen->color, background, ink, 0, 0x1F);
        }
    }
#endif
    open_stream(&line->stream);
}

/* The color of the column's dot in a row of the line. */
static ALWAYS_INLINE uint16_t color_at(const text_pen *pen, const label_line *line, uint8_t row)
{
    const lcd_font_t *const font = FONT_OF(pen);
    row = (uint8_t)(row - font->top); /* a row above wraps round, to beyond the line */
    if (row >= font->rows) {
        return line->background;
    }
#if WITH_SHADES
    if (font->depth > 1) {
        return line->shades[shade_in(line->dots[row / 2], row)];
    }
#endif
    return (uint8_t)(line->dots[row / 8] << row % 8) & 0x80 ? pen->color : line->background;
}

static NO_INLINE void open_window(lcd_t *lcd, label_line *line, int16_t x)
{
    line->is_open = true;
    open_columns(lcd, x, greater(line->y, 0), (int16_t)(lesser(line->end, lcd_height(lcd)) - 1));
}

/* Sends a column dot by dot. */
static void put_column(lcd_t *lcd, const text_pen *pen, label_line *line, int16_t x)
{
    if (!line->is_open) {
        open_window(lcd, line, x);
    }
    int16_t y = line->y;
    for (uint8_t row = 0; y != line->end; row++) {
        const int16_t top = greater(y, 0);
        y = (int16_t)(y + pen->scale);
        const int16_t count = (int16_t)(lesser(y, lcd_height(lcd)) - top);
        if (count > 0) {
            put_color(lcd, &line->stream, color_at(pen, line, row), (uint16_t)count);
        }
    }
}

/* Returns true, with the window open, if columns from x on can go out a byte of dots at a time. */
static ALWAYS_INLINE bool start_plain_columns(lcd_t *lcd, label_line *line, int16_t x)
{
    if (line->is_plain && !line->is_open) {
        open_window(lcd, line, x);
    }
    return line->is_plain;
}

static ALWAYS_INLINE void put_plain_column(lcd_t *lcd, const text_pen *pen, label_line *line,
                                           const uint8_t *dots)
{
    const lcd_font_t *const font = FONT_OF(pen);
    if (font->top > 0) {
        put_color(lcd, &line->stream, line->background, (uint16_t)scaled(pen, font->top));
    }
    for (uint8_t at = 0; at < font->stride; at++) {
        const uint8_t count = (uint8_t)lesser((int16_t)(font->rows - 8 * at), 8);
        put_dots(lcd, &line->stream, dots[at], count, pen->scale, pen->color,
                 line->background);
    }
    const uint8_t below = (uint8_t)(font->height - font->top - font->rows);
    if (below > 0) {
        put_color(lcd, &line->stream, line->background, (uint16_t)scaled(pen, below));
    }
}
