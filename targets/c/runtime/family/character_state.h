uint8_t column, row; /* the cursor; past a row's end, column is outside the glass */
int8_t step;         /* how the cursor moves: 1 or -1 */
uint8_t counter;     /* the instruction that would set the address counter to what it holds */
uint8_t entry_mode, display_control;
uint8_t shift;       /* how far the picture is shifted to the right */
#if WITH_SETTINGS_HOOK
void (*keep_settings)(struct lcd_state *lcd);
uint8_t stage;       /* how far a restart has come, for keep_settings */
#endif
#if !WITH_TWO_CHIPS
void (*scroll_in)(struct lcd_state *lcd, uint8_t code);
#endif
#if WITH_LETTERS
uint16_t slot_letters[LCD_GLYPH_SLOTS]; /* the letter that each slot holds, or 0 */
uint8_t user_slots;  /* a bit for each slot that the program has taken */
uint8_t held_codes;  /* a bit for each glyph code in a cell that the driver does not remember */
#if WITH_SHADOW
bool lacks_slot;     /* a base letter has stood in during this call */
#endif
#endif
#if WITH_TWO_CHIPS
uint8_t chips;       /* the enable pins in use */
uint8_t cursor_chip; /* the one that shows the cursor, or 0 */
#endif
#if WITH_BACKLIGHT_COLOR
uint8_t red, green, blue; /* the backlight, while it is lit */
bool is_lit;
#endif
#if WITH_CONTRAST
int16_t contrast;    /* negative until it is set */
#endif
#if WITH_STREAMING
uint8_t run_start, run_length; /* cells of the cursor's row that wait to be sent */
#endif
#if WITH_SHADOW
bool send_all;       /* the glass may differ from the shadow, so no cell is skipped */
uint8_t shadow[LCD_ROWS * LCD_ROW_CELLS];
#elif WITH_STREAMING
uint8_t line[LCD_ROW_CELLS];
#endif
