/* One page of a line of text. */
typedef struct {
    uint8_t rows;  /* the bits of the page that the line covers */
    uint8_t paper; /* its background, as 8 bits */
    uint8_t row;   /* the stored row of the first of those bits, which may have wrapped round */
    uint8_t left;  /* how many more bits that row has */
    uint8_t dots[FONT_STRIDE]; /* of the column that goes out next */
    page_stream stream;
} label_line;

static void open_line(const text_pen *pen, label_line *line, int16_t y, uint8_t page,
                      uint16_t background)
{
    const uint16_t above = (uint16_t)greater((int16_t)(8 * page - y), 0);
    line->rows = rows_in(page, y, scaled(pen, FONT_OF(pen)->height));
    line->paper = background ? 0xFF : 0;
    line->row = (uint8_t)(above / pen->scale - FONT_OF(pen)->top);
    line->left = (uint8_t)(pen->scale - above % pen->scale);
    line->stream.page = page;
    line->stream.size = 0;
}

static void put_column(lcd_t *lcd, const text_pen *pen, label_line *line, int16_t x)
{
    uint8_t ink = 0, row = line->row, left = line->left;
    uint8_t dot = (uint8_t)(1 << row % 8);
    for (uint8_t bit = 1; bit != 0; bit = (uint8_t)(bit << 1)) {
        if (!(line->rows & bit)) {
            continue;
        }
        if (row < FONT_OF(pen)->rows && line->dots[row / 8] & dot) {
            ink |= bit;
        }
        if (--left == 0) {
            left = pen->scale;
            row++;
            dot = (uint8_t)(dot << 1 | dot >> 7);
        }
    }
    put_byte(lcd, &line->stream, (uint8_t)x,
             (uint8_t)(((pen->color ? ink : 0) | (line->paper & ~ink)) & line->rows));
}
