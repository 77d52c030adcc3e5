/* The size of the picture in the current rotation. */
int16_t lcd_width(const lcd_t *lcd);
int16_t lcd_height(const lcd_t *lcd);

/* Turns later drawing clockwise by 0 to 3 quarter turns. What is on the glass stays. */
lcd_status_t lcd_set_rotation(lcd_t *lcd, int quarter_turns);

#if WITH_COLOR
/* Drawing. (0, 0) is top left, color is RGB565, and shapes are clipped to the glass. */
#else
/* Drawing goes to the frame buffer, until lcd_show. (0, 0) is top left, a color other than 0 sets
 * a pixel, and shapes are clipped to the glass. */
#endif
lcd_status_t lcd_fill(lcd_t *lcd, uint16_t color);
lcd_status_t lcd_fill_rect(lcd_t *lcd, int16_t x, int16_t y, int16_t width, int16_t height,
                           uint16_t color);
lcd_status_t lcd_draw_pixel(lcd_t *lcd, int16_t x, int16_t y, uint16_t color);
lcd_status_t lcd_draw_line(lcd_t *lcd, int16_t x0, int16_t y0, int16_t x1, int16_t y1,
                           uint16_t color);
lcd_status_t lcd_draw_rect(lcd_t *lcd, int16_t x, int16_t y, int16_t width, int16_t height,
                           uint16_t color);

/* Draws the 1 bits of bitmap. Each row starts a new byte, with its leftmost pixel in the top bit. */
lcd_status_t lcd_draw_bitmap(lcd_t *lcd, int16_t x, int16_t y, int16_t width, int16_t height,
                             const uint8_t *bitmap, uint16_t color);

/* Draws UTF-8 text with its top left at (x, y), over what is there. '\n' starts a new line. */
lcd_status_t lcd_draw_text(lcd_t *lcd, int16_t x, int16_t y, const char *text, uint16_t color);
