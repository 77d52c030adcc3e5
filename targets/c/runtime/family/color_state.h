uint8_t power;
uint8_t rotation;
uint8_t lit; /* false, true, or presumed so */
#if WITH_INVERSION
bool inverted;
#endif
#if WITH_SCROLL
uint16_t scroll;
#endif
uint8_t scan;
#if WITH_MAPPING || WITH_OFFSETS
struct lcd_turn turn; /* how the picture maps to columns and rows */
#endif
#if WITH_ORIGIN
uint16_t corner[2]; /* the address of the window's first pixel */
#endif
#if WITH_TURNED_PIXELS
size_t piece_pixels; /* how many go out together */
uint8_t line_axis;
uint16_t line; /* the address of the next line on that axis */
#endif
uint16_t spans[2][2]; /* the window's columns and rows */
bool is_unsent[2];
