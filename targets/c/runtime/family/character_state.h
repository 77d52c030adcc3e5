uint8_t column, row; /* the cursor; past a row's end, column is outside the glass */
int8_t step;         /* how the cursor moves: 1 or -1 */
uint8_t counter;     /* the instruction that would set the address counter to what it holds */
uint8_t entry_mode, display_control;
uint8_t shift;       /* how far the picture is shifted to the right */
#if WITH_SETTINGS_HOOK
void (*keep_settings)(struct lcd_state *lcd, bool were_lost);
#endif
#if WITH_TWO_CHIPS
uint8_t chips;       /* the enable pins in use */
uint8_t cursor_chip; /* the one that shows the cursor, or 0 */
#endif
#if WITH_CONTRAST
int16_t contrast;    /* negative until it is set */
#endif
#if WITH_STREAMING
uint8_t run_start, run_length; /* cells of the cursor's row that wait to be sent */
#endif
#if WITH_SHADOW
uint8_t send_all;    /* reasons to send even a cell that has not changed */
uint8_t shadow[LCD_ROWS * LCD_COLUMNS];
#elif WITH_STREAMING
uint8_t line[LCD_COLUMNS];
#endif
