#if WITH_WORDS
/* Sets RS to is_data, and writes count words. Each write cycle keeps the LCD_*_NS times. */
void lcd_port_write_words(void *context, bool is_data, const uint16_t *words, size_t count);

/* Writes word count times, as data. */
void lcd_port_repeat_word(void *context, uint16_t word, uint32_t count);
#else
/* Sets RS to is_data, and writes count bytes. Each write cycle keeps the LCD_*_NS times. */
void lcd_port_write_bytes(void *context, bool is_data, const uint8_t *bytes, size_t count);
#endif
#if WITH_FAST_WRITE

/* While on, write cycles may be as short as the LCD_FAST_*_NS times. */
void lcd_port_set_fast_write(void *context, bool on);
#endif
#if WITH_WORD_READS

/* Releases the data lines, sets RS to is_data, and reads one word within the LCD_READ_*_NS times.
 * The next write drives the lines again. */
uint16_t lcd_port_read_word(void *context, bool is_data);
#endif
