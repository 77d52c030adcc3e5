uint8_t power;
uint8_t rotation;
uint8_t lit; /* false, true, or presumed so */
#if WITH_INVERSION
bool inverted;
#endif
#if WITH_SCROLL
uint16_t scroll;
#endif
uint16_t mode, columns[2], rows[2]; /* what the window registers hold */
