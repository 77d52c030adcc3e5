uint8_t rotation;
uint8_t chip;      /* what the controller is known to be doing */
bool knows_glass;  /* the glass has the picture of checksum, and so has the controller */
uint32_t checksum;
#if WITH_PARTIAL
uint8_t partials;  /* since the last full refresh; 0 while a full one is under way */
#endif
#if WITH_BANDS
uint8_t pass, first_rotation;
bool is_steady;    /* every pass so far has drawn the same picture */
int16_t band_top;
uint32_t pass_checksum;
uint8_t frame[LCD_BAND_ROWS][LCD_ROW_BYTES]; /* 8 pixels a byte, bit 7 on the left */
#else
uint8_t frame[LCD_HEIGHT][LCD_ROW_BYTES]; /* 8 pixels a byte, bit 7 on the left */
#endif
