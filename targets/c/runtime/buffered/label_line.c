/* A line of an opaque label. Each pixel is set once, so only what differs counts as changed. */
typedef struct {
    int16_t y;
    uint16_t background;
    uint8_t dots[FONT_STRIDE]; /* of the column that goes out next */
} label_line;

static ALWAYS_INLINE void open_line(label_line *line, int16_t y, uint16_t background)
{
    line->y = y;
    line->background = background;
}
