// #insert drawing

#if WITH_BANDS
/* RAM holds LCD_BAND_ROWS rows, so the picture is drawn again and again:
 *
 *     lcd_first_band(&lcd);
 *     do {
 *         ...draw the whole picture, the same each time, on white...
 *     } while (lcd_next_band(&lcd));
 *
 * The loop wakes the controller, refreshes the glass, and ends with the high voltages off. It
 * sends nothing if the picture is the one on the glass.
#else
/* Wakes the controller, refreshes the glass, and returns with the high voltages off. It sends
 * nothing if the picture is the one on the glass.
#endif
#if WITH_PARTIAL
 * A refresh is partial, but the first is full, and so is the one after LCD_PARTIALS_MAX others. */
#else
 * Every refresh is a full one, which takes seconds. */
#endif
#if WITH_BANDS
void lcd_first_band(lcd_t *lcd);
bool lcd_next_band(lcd_t *lcd);

/* In place of lcd_first_band: the loop starts the controller again, and makes a full refresh. */
void lcd_first_band_full(lcd_t *lcd);

/* How the last loop has ended. */
lcd_status_t lcd_band_status(const lcd_t *lcd);
#else
lcd_status_t lcd_show(lcd_t *lcd);

/* Starts the controller again, and makes a full refresh, also of an unchanged picture. */
lcd_status_t lcd_refresh(lcd_t *lcd);
#endif

/* Puts the controller into deep sleep. The glass keeps its picture. If you cut the display's
 * supply, call lcd_init when it is back. */
lcd_status_t lcd_sleep(lcd_t *lcd);
