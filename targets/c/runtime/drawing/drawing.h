/* The size of the picture in the current rotation. */
int16_t lcd_width(const lcd_t *lcd);
int16_t lcd_height(const lcd_t *lcd);

#if WITH_UNBUFFERED
/* Drawing goes straight to the display, in bytes of 8 rows. In each byte that a call touches, the
 * pixels that it does not draw are cleared. (0, 0) is top left, and a color other than 0 sets a pixel. */
#else
/* Turns later drawing clockwise by 0 to 3 quarter turns. What is on the glass stays. */
lcd_status_t lcd_set_rotation(lcd_t *lcd, int quarter_turns);

#if WITH_COLOR
/* Drawing. (0, 0) is top left, color is RGB565, and shapes are clipped to the glass. */
#elif WITH_EPAPER
/* Drawing goes to RAM, and changes nothing on the glass. (0, 0) is top left, color 0 is white and
 * any other is black, and shapes are clipped to the glass. */
#elif WITH_GREY
/* Drawing goes to the frame buffer, until lcd_show. (0, 0) is top left, and shapes are clipped to
 * the glass. color is a level from 0 for black to LCD_WHITE, and any higher one is white too. */
#else
/* Drawing goes to the frame buffer, until lcd_show. (0, 0) is top left, a color other than 0 sets
 * a pixel, and shapes are clipped to the glass. */
#endif
#endif
lcd_status_t lcd_fill(lcd_t *lcd, uint16_t color);
lcd_status_t lcd_fill_rect(lcd_t *lcd, int16_t x, int16_t y, int16_t width, int16_t height,
                           uint16_t color);
#if !WITH_UNBUFFERED
lcd_status_t lcd_draw_pixel(lcd_t *lcd, int16_t x, int16_t y, uint16_t color);
lcd_status_t lcd_draw_line(lcd_t *lcd, int16_t x0, int16_t y0, int16_t x1, int16_t y1,
                           uint16_t color);
lcd_status_t lcd_draw_rect(lcd_t *lcd, int16_t x, int16_t y, int16_t width, int16_t height,
                           uint16_t color);

/* A circle has its centre at (x, y), and is 2 * radius + 1 pixels across. */
lcd_status_t lcd_draw_circle(lcd_t *lcd, int16_t x, int16_t y, int16_t radius, uint16_t color);
lcd_status_t lcd_fill_circle(lcd_t *lcd, int16_t x, int16_t y, int16_t radius, uint16_t color);

/* The radius of the corners is cut to what fits. */
lcd_status_t lcd_draw_round_rect(lcd_t *lcd, int16_t x, int16_t y, int16_t width, int16_t height,
                                 int16_t radius, uint16_t color);
lcd_status_t lcd_fill_round_rect(lcd_t *lcd, int16_t x, int16_t y, int16_t width, int16_t height,
                                 int16_t radius, uint16_t color);

lcd_status_t lcd_draw_triangle(lcd_t *lcd, int16_t x0, int16_t y0, int16_t x1, int16_t y1,
                               int16_t x2, int16_t y2, uint16_t color);
lcd_status_t lcd_fill_triangle(lcd_t *lcd, int16_t x0, int16_t y0, int16_t x1, int16_t y1,
                               int16_t x2, int16_t y2, uint16_t color);

/* Draws the 1 bits of bitmap. Each row starts a new byte, with its leftmost pixel in the top bit. */
lcd_status_t lcd_draw_bitmap(lcd_t *lcd, int16_t x, int16_t y, int16_t width, int16_t height,
                             const uint8_t *bitmap, uint16_t color);

/* The same for a bitmap in PROGMEM, where flash is apart from RAM. */
lcd_status_t lcd_draw_bitmap_P(lcd_t *lcd, int16_t x, int16_t y, int16_t width, int16_t height,
                               const uint8_t *bitmap, uint16_t color);
#endif

#if WITH_UNBUFFERED
/* Draws UTF-8 text with its top left at (x, y), on a clear background. '\n' starts a new line. */
#else
/* Draws UTF-8 text with its top left at (x, y), over what is there. '\n' starts a new line. */
#endif
lcd_status_t lcd_draw_text(lcd_t *lcd, int16_t x, int16_t y, const char *text, uint16_t color);

#if WITH_FONTS
typedef struct lcd_font lcd_font_t;

// #insert font_declarations

#endif
enum { LCD_ALIGN_LEFT, LCD_ALIGN_CENTER, LCD_ALIGN_RIGHT };

/* How a label looks. What is left zero is the spec's font, transparent, scale 1, left aligned. */
typedef struct {
    const struct lcd_font *font;
    uint16_t color;
    uint16_t background;
    bool opaque; /* each pixel goes out once, in color or background, so nothing flickers */
    uint8_t scale; /* up to LCD_SCALE_MAX */
    uint8_t align; /* LCD_ALIGN_*: within the field, or about x if there is none */
    int16_t width; /* of a field from x on, which an opaque label wipes */
} lcd_style_t;

/* As lcd_draw_text, in a style. */
lcd_status_t lcd_draw_label(lcd_t *lcd, int16_t x, int16_t y, const char *text,
                            const lcd_style_t *style);

/* The width of the text's longest line, in the style's font and scale. style may be NULL. */
int16_t lcd_label_width(const char *text, const lcd_style_t *style);

/* From one line of text to the next, in the same. */
int16_t lcd_line_height(const lcd_style_t *style);
#if WITH_IMAGES

typedef struct lcd_image lcd_image_t;

// #insert image_declarations

#if WITH_COLOR
/* Draws an image with its top left at (x, y). A mask has no colors, and gives LCD_ERROR_RANGE. */
#elif WITH_GREY
/* Draws an image with its top left at (x, y). A mask is white. */
#else
/* Draws an image with its top left at (x, y). A mask sets its pixels. */
#endif
lcd_status_t lcd_draw_image(lcd_t *lcd, int16_t x, int16_t y, const lcd_image_t *image);

/* Draws in one color every pixel of an image that is not transparent. */
lcd_status_t lcd_draw_mask(lcd_t *lcd, int16_t x, int16_t y, const lcd_image_t *image,
                           uint16_t color);
#endif
