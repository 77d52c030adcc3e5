// #insert decode_utf8

#if !WITH_FONTS
typedef struct lcd_font lcd_font_t; /* not in the header, as a program may have this name */

#endif
/* Code points first to last have the glyphs from code on. */
typedef struct {
    code_point first, last;
    uint16_t code;
} code_range;

/* Where a glyph's columns lie, from the pen. */
typedef struct {
    uint8_t advance;
    int8_t left;
    uint8_t width;
} metrics;
#if WITH_GLYPH_TABLES

typedef struct {
#if WITH_LARGE_FONTS
    uint32_t offset; /* of its dots */
#else
    uint16_t offset; /* of its dots */
#endif
    metrics box;
} glyph_entry;
#endif

#if WITH_COLOR || WITH_GREY
/* A glyph is stored column by column, with the top dot in the top bits of a column's first byte. */
#else
/* A glyph is stored page by page. A byte is 8 dots of a column, with bit 0 on top. */
#endif
struct lcd_font {
    const uint8_t *dots;
    const code_range *ranges;
    uint16_t range_count;
    uint16_t fallback; /* the glyph for a character that the font lacks */
    uint8_t first, run; /* so many ASCII characters from first on have the glyphs from 0 on */
    uint8_t height;
    uint8_t top, rows; /* the part of a line that is stored */
    uint8_t stride;    /* bytes in a column */
#if WITH_SHADES
    uint8_t depth;     /* bits in a dot */
#endif
#if WITH_OVERHANG
    uint8_t overhang;  /* the most columns by which ink leaves its glyph's advance */
#endif
#if WITH_SHARED_METRICS
    metrics shared;    /* those of every glyph, where there is no table */
#endif
#if WITH_GLYPH_TABLES
    const glyph_entry *glyphs;
#endif
};

// #insert font_tables

/* What a call needs of its style. */
typedef struct {
#if WITH_FONTS
    lcd_font_t font;
#endif
    uint16_t color;
    uint8_t scale;
} text_pen;

#if WITH_FONTS
#define FONT_OF(pen) (&(pen)->font)
#else
#define FONT_OF(pen) ((void)(pen), &default_font) /* the compiler knows its fields */
#endif

static ALWAYS_INLINE void take_pen(text_pen *pen, const lcd_style_t *style)
{
#if WITH_FONTS
    FLASH_COPY(&pen->font, style->font ? style->font : &default_font);
#endif
    pen->color = style->color;
    pen->scale = style->scale ? style->scale : 1;
}

/* A count of dots, in pixels. */
static ALWAYS_INLINE int16_t scaled(const text_pen *pen, int16_t dots)
{
    return (int16_t)(dots * pen->scale);
}

static ALWAYS_INLINE code_point range_edge(const code_point *place)
{
#if WITH_WIDE_POINTS
    return FLASH_U32(place);
#else
    return FLASH_U16(place);
#endif
}

/* A binary search. */
static ALWAYS_INLINE uint16_t look_up(const lcd_font_t *font, code_point point)
{
    const code_range *ranges = font->ranges;
    for (uint16_t count = font->range_count; count > 0; count /= 2) {
        const code_range *const middle = &ranges[count / 2];
        const code_point first = range_edge(&middle->first);
        if (point > range_edge(&middle->last)) {
            ranges = middle + 1;
            count--;
        } else if (point >= first) {
            return (uint16_t)(FLASH_U16(&middle->code) + (point - first));
        }
    }
    return font->fallback;
}

#define END_OF_LINE 0xFFFFu

/* Reads one character, and returns the code of its glyph. It does not pass the end of a line. */
static NO_INLINE uint16_t next_code(const text_pen *pen, const char **text)
{
    uint8_t lead;
    do {
        lead = (uint8_t)**text;
        if (lead == '\0' || lead == '\n') {
            return END_OF_LINE;
        }
        ++*text;
    } while (lead == '\r');
    return look_up(FONT_OF(pen), decode_utf8(lead, text));
}

typedef struct {
    const uint8_t *dots;
    metrics box;
} glyph;

/* Returns false at the end of a line. */
static ALWAYS_INLINE bool next_glyph(const text_pen *pen, const char **text, glyph *found)
{
    const lcd_font_t *const font = FONT_OF(pen);
    uint16_t code = (uint8_t)(**text - font->first);
    if (code < font->run) {
        ++*text;
    } else {
        const char *rest = *text; /* a copy, so that text itself can stay in a register */
        code = next_code(pen, &rest);
        *text = rest;
        if (code == END_OF_LINE) {
            return false;
        }
    }
#if WITH_SHARED_METRICS && WITH_GLYPH_TABLES
    if (!font->glyphs) {
        found->box = font->shared;
        found->dots = font->dots + (size_t)code * font->shared.width * font->stride;
        return true;
    }
#endif
#if WITH_GLYPH_TABLES
    glyph_entry entry;
    FLASH_COPY(&entry, &font->glyphs[code]);
    found->box = entry.box;
    found->dots = font->dots + entry.offset;
#else
    found->box = font->shared;
    found->dots = font->dots + (size_t)code * font->shared.width * font->stride;
#endif
    return true;
}

/* Returns the start of the next line, or NULL. */
static NO_INLINE const char *next_line(const char *text)
{
    for (char each; (each = *text++) != '\n';) {
        if (each == '\0') {
            return NULL;
        }
    }
    return text;
}

/* The width of one line, up to INT16_MAX. */
static int16_t line_length(const text_pen *pen, const char *text)
{
    uint16_t width = 0;
    glyph each;
    while (width <= INT16_MAX && next_glyph(pen, &text, &each)) {
        width = (uint16_t)(width + (uint16_t)scaled(pen, each.box.advance));
    }
    return (int16_t)(width <= INT16_MAX ? width : INT16_MAX);
}

/* A measure has no status to give, so it takes too large a scale as the largest. */
static void take_measuring_pen(text_pen *pen, const lcd_style_t *style)
{
    const lcd_style_t plain = {NULL, 0, 0, false, 0, LCD_ALIGN_LEFT, 0};
    take_pen(pen, style ? style : &plain);
    pen->scale = (uint8_t)lesser(pen->scale, LCD_SCALE_MAX);
}

int16_t lcd_label_width(const char *text, const lcd_style_t *style)
{
    text_pen pen;
    take_measuring_pen(&pen, style);
    int16_t widest = 0;
    for (; text; text = next_line(text)) {
        widest = greater(widest, line_length(&pen, text));
    }
    return widest;
}

int16_t lcd_line_height(const lcd_style_t *style)
{
    text_pen pen;
    take_measuring_pen(&pen, style);
    return scaled(&pen, FONT_OF(&pen)->height);
}
