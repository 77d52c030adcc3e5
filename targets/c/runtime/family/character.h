#if WITH_SHADOW
/* Resynchronises the controller, and redraws the text. Glyphs from lcd_define_glyph are not
 * reloaded. */
#else
/* Resynchronises the controller and restores its settings. The text stays as it is. */
#endif
lcd_status_t lcd_refresh(lcd_t *lcd);

/* Both put the cursor at (0, 0) and undo any shift. */
lcd_status_t lcd_clear(lcd_t *lcd);
lcd_status_t lcd_home(lcd_t *lcd);

/* Positions count from 0. */
lcd_status_t lcd_set_cursor(lcd_t *lcd, int column, int row);

/* Moves the cursor within its row; to the left if cells is negative. */
lcd_status_t lcd_move_cursor(lcd_t *lcd, int cells);

#if WITH_UNICODE
/* Shows UTF-8 text at the cursor. A character that the display lacks takes one fallback cell.
 * '\1' to '\7' are the character codes of glyphs, and '\10' stands for code 0.
#if WITH_LETTERS
 * A letter that the spec adds takes a free glyph slot, or else shows as its base letter.
#endif
#else
/* Shows text at the cursor, each byte as a character code.
#endif
#if WITH_WRAP
 * Text wraps, '\n' starts the next row, '\r' is ignored, and text past the last cell is dropped. */
#else
 * '\n' starts the next row, '\r' is ignored, and text past LCD_ROW_CELLS is dropped. */
#endif
lcd_status_t lcd_print(lcd_t *lcd, const char *text);

/* Shows raw character codes at the cursor. They fill the rows as text does. */
lcd_status_t lcd_write(lcd_t *lcd, const uint8_t *codes, size_t count);

#if WITH_TALL_GLYPHS
/* Draws the character with code 2 * slot. Each row has five dots, the leftmost in bit 4. */
#else
/* Draws the character with code slot. Each row has five dots, the leftmost in bit 4. */
#endif
lcd_status_t lcd_define_glyph(lcd_t *lcd, int slot, const uint8_t rows[LCD_GLYPH_ROWS]);

lcd_status_t lcd_show_cursor(lcd_t *lcd, bool on);
lcd_status_t lcd_set_blink(lcd_t *lcd, bool on);

#if WITH_TWO_CHIPS
/* autoscroll must be false: it would shift only one half of this glass. */
#else
/* With autoscroll, each new character shifts the picture, so that the cursor stands still. Text
 * then runs on in its row without end. */
#endif
lcd_status_t lcd_set_entry_mode(lcd_t *lcd, bool right_to_left, bool autoscroll);

/* Shifts the picture to the right; to the left if cells is negative. Positions move with it. */
lcd_status_t lcd_shift_display(lcd_t *lcd, int cells);

/* Send a byte as it is, and wait for it. The driver does not follow what it does. */
lcd_status_t lcd_send_command(lcd_t *lcd, uint8_t command);
lcd_status_t lcd_send_data(lcd_t *lcd, uint8_t byte);
#if WITH_READS

/* Reads the busy flag (bit 7) and the address counter. */
lcd_status_t lcd_read_status(lcd_t *lcd, uint8_t *status);

/* Reads count cells of one row from the controller. The cursor stays. */
lcd_status_t lcd_read(lcd_t *lcd, int column, int row, uint8_t *codes, size_t count);
#endif
