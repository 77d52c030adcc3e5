/* Lays one column of a glyph over dots. The column may lie outside the glyph. */
static ALWAYS_INLINE void add_column(const lcd_font_t *font, const glyph *of, int16_t column,
                                     uint8_t *dots)
{
    column = (int16_t)(column - of->box.left);
    if (!is_within(column, of->box.width)) {
        return;
    }
    for (uint8_t at = 0; at < font->stride; at++) {
#if WITH_COLOR || WITH_GREY
        const uint8_t byte = FLASH_U8(&of->dots[(size_t)column * font->stride + at]);
#else
        const uint8_t byte = FLASH_U8(&of->dots[(size_t)at * of->box.width + (size_t)column]);
#endif
#if WITH_SHADES && WITH_OVERHANG
        if (font->depth > 1) {
            dots[at] &= (uint8_t)((byte & 0xF0 ? 0 : 0xF0) | (byte & 0x0F ? 0 : 0x0F));
        }
#endif
        dots[at] |= byte;
    }
}
#if WITH_OVERHANG

/* The first glyph of a line whose ink may still reach the pen, and how many columns back it is. */
typedef struct {
    const char *text;
    int16_t back;
} trail;

/* Lays over dots every glyph that has ink at the pen. */
static void add_neighbours(const text_pen *pen, trail *from, uint8_t *dots)
{
    const lcd_font_t *const font = FONT_OF(pen);
    const char *text = from->text;
    int16_t column = from->back;
    glyph each;
    while (column >= -font->overhang && next_glyph(pen, &text, &each)) {
        add_column(font, &each, column, dots);
        column = (int16_t)(column - each.box.advance);
        if (column >= font->overhang) {
            from->text = text;
            from->back = column;
        }
    }
}
#endif

/* Sends the line's dots as each column from x up to end. */
static void put_columns(lcd_t *lcd, const text_pen *pen, label_line *line, int16_t x, int16_t end)
{
    for (x = greater(x, 0); x < end && x < lcd_width(lcd); x++) {
        put_column(lcd, pen, line, x);
    }
}

static ALWAYS_INLINE void put_margin(lcd_t *lcd, const text_pen *pen, label_line *line, int16_t x,
                                     int16_t end)
{
    memset(line->dots, 0, sizeof line->dots);
    put_columns(lcd, pen, line, x, end);
}

#if WITH_OVERHANG
/* Sends one opaque line, column by column, with its text from x on. It covers its text and the field
 * from left up to right. Ink that leans out of both is cut off. */
static ALWAYS_INLINE void put_line(lcd_t *lcd, const text_pen *pen, label_line *line, int16_t x,
                                   int16_t left, int16_t right, const char *text)
{
    const lcd_font_t *const font = FONT_OF(pen);
    const int16_t start = greater(lesser(left, x), 0);
    int16_t end = lcd_width(lcd);
    if (x >= end + scaled(pen, font->overhang)) {
        put_margin(lcd, pen, line, left, end);
        return;
    }
    /* Beside the text are blank cells that take its overhang. */
    glyph each = {NULL, {0, 0, 0}};
    each.box.advance = x > 0 ? font->overhang : 0;
    trail from = {text, (int16_t)-each.box.advance};
    x = (int16_t)(x - scaled(pen, each.box.advance));
    put_margin(lcd, pen, line, left, x);
    for (bool is_last = false;;) {
        for (uint8_t column = 0; column < each.box.advance && x < end; column++, from.back++) {
            memset(line->dots, 0, font->stride);
            if (column < font->overhang || each.box.advance - column <= font->overhang) {
                add_neighbours(pen, &from, line->dots);
            } else {
                add_column(font, &each, column, line->dots);
            }
            for (uint8_t copy = pen->scale; copy > 0; copy--, x++) {
                if (x < start || x >= end) {
                    continue;
                }
#if WITH_COLOR
                if (start_plain_columns(lcd, line, x)) {
                    put_plain_column(lcd, pen, line, line->dots);
                    continue;
                }
#endif
                put_column(lcd, pen, line, x);
            }
        }
        if (is_last || x >= end) {
            break;
        }
        if (!next_glyph(pen, &text, &each)) {
            is_last = true;
            each.box.advance = font->overhang;
            end = lesser(end, greater(x, right));
        }
    }
    put_margin(lcd, pen, line, x, right);
}
#else
/* Sends one opaque line, column by column, with its text from x on. It covers its text and the field
 * from left up to right. */
static ALWAYS_INLINE void put_line(lcd_t *lcd, const text_pen *pen, label_line *line, int16_t x,
                                   int16_t left, int16_t right, const char *text)
{
    const lcd_font_t *const font = FONT_OF(pen);
    const int16_t end = lcd_width(lcd);
    if (left < x) {
        put_margin(lcd, pen, line, left, x);
    }
    glyph each;
    while (x < end && next_glyph(pen, &text, &each)) {
        const int16_t next = (int16_t)(x + scaled(pen, each.box.advance));
#if WITH_COLOR
        if (x >= 0 && next <= end && next != x && start_plain_columns(lcd, line, x)) {
            for (uint8_t column = 0; column < each.box.advance; column++) {
                uint8_t dots[FONT_STRIDE] = {0}, copies = pen->scale;
                add_column(font, &each, column, dots);
                do {
                    put_plain_column(lcd, pen, line, dots);
                } while (--copies > 0);
            }
            x = next;
        }
#endif
        for (uint8_t column = 0; x != next; column++) {
            const int16_t first = x;
            memset(line->dots, 0, font->stride);
            add_column(font, &each, column, line->dots);
            x = (int16_t)(x + pen->scale);
            put_columns(lcd, pen, line, first, x);
        }
    }
    if (x < right) {
        put_margin(lcd, pen, line, x, right);
    }
}
#endif
