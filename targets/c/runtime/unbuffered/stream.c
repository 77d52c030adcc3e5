/* Bytes on their way to one page, from the column start on. */
typedef struct {
    uint8_t page, start, size;
    uint8_t bytes[RUN_BYTES];
} page_stream;

static void flush_bytes(lcd_t *lcd, page_stream *stream)
{
    if (stream->size == 0) {
        return;
    }
    if (lcd->counter != stream->start) {
        apply_column(lcd, (uint16_t)(COLUMN_OFFSET + stream->start));
    }
    send_run(lcd, FLASH_U8(&page_addresses[stream->page]), stream->bytes, stream->size);
    lcd->counter = (uint8_t)(stream->start + stream->size);
    stream->size = 0;
}

/* column is on the glass, and follows the last one since the flush. */
static void put_byte(lcd_t *lcd, page_stream *stream, uint8_t column, uint8_t byte)
{
    if (stream->size == 0) {
        stream->start = column;
    }
    stream->bytes[stream->size++] = byte;
    if (stream->size == RUN_BYTES) {
        flush_bytes(lcd, stream);
    }
}

/* Sends byte to the columns of a page from start up to, but not including, end. */
static void fill_page(lcd_t *lcd, uint8_t page, uint8_t start, uint8_t end, uint8_t byte)
{
    page_stream stream;
    stream.page = page;
    stream.size = 0;
    for (; start != end; start++) {
        put_byte(lcd, &stream, start, byte);
    }
    flush_bytes(lcd, &stream);
}
