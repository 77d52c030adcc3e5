// #insert drawing

/* Copies width * height RGB565 pixels, row by row, in the host's own byte order. */
lcd_status_t lcd_blit(lcd_t *lcd, int16_t x, int16_t y, int16_t width, int16_t height,
                      const uint16_t *pixels);

/* The same for pixels in PROGMEM, where flash is apart from RAM. */
lcd_status_t lcd_blit_P(lcd_t *lcd, int16_t x, int16_t y, int16_t width, int16_t height,
                        const uint16_t *pixels);
#if WITH_SCROLL

/* Shows the picture of rotation 0 moved up by line, from 0 to LCD_SCROLL_LINES - 1. It is a ring
 * of LCD_SCROLL_LINES lines, and positions move with it. */
lcd_status_t lcd_scroll(lcd_t *lcd, int line);
#endif
#if WITH_SLEEP

/* Saves power until lcd_wake. The picture is kept. */
lcd_status_t lcd_sleep(lcd_t *lcd);
#endif
#if WITH_STANDBY

/* Saves more power until lcd_wake. The picture is lost. */
lcd_status_t lcd_standby(lcd_t *lcd);
#endif
#if WITH_SLEEP || WITH_STANDBY

lcd_status_t lcd_wake(lcd_t *lcd);
#endif
#if WITH_POWER_OFF

/* Prepares for the supply to go, from any power state. Only lcd_init may follow. */
lcd_status_t lcd_power_off(lcd_t *lcd);
#endif
#if WITH_WORD_READS

/* Reads the controller's status word. */
lcd_status_t lcd_read_status(lcd_t *lcd, uint16_t *status);

/* Reads the pixel at (x, y) from the controller's memory. */
lcd_status_t lcd_read_pixel(lcd_t *lcd, int16_t x, int16_t y, uint16_t *color);
#endif
