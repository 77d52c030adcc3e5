#if !WITH_UNBUFFERED
uint8_t rotation;
#endif
bool lit;
#if WITH_INVERSION
bool inverted;
#endif
#if WITH_CONTRAST
int16_t contrast; /* negative until it is set */
#endif
#if WITH_GREY
uint8_t frame[LCD_HEIGHT][LCD_ROW_BYTES]; /* 2 pixels a byte, the left one in the top bits */
struct { uint8_t first, end; } changed[LCD_HEIGHT]; /* each row's bytes to send; none if end is 0 */
#else
#if !WITH_WORD_ROWS
uint8_t counter;  /* the column that the controller would write next */
#endif
#if !WITH_UNBUFFERED
uint8_t frame[LCD_PAGES][LCD_WIDTH];              /* 8 pixels a byte, bit 0 on top */
uint8_t changed[LCD_PAGES][(LCD_WIDTH + 7) / 8]; /* a bit for each byte of frame */
#endif
#endif
