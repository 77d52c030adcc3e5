#if WITH_GREY
/* Both arrays go row by row. A row starts a new byte, with its leftmost pixel in the top bits. */
#else
/* Both arrays go page by page. A byte is 8 pixels of a column, with bit 0 on top. */
#endif
struct lcd_image {
    int16_t width, height;
    const uint8_t *pixels; /* a mask has none */
    const uint8_t *drawn;  /* NULL if no pixel is transparent */
};

// #insert image_tables
