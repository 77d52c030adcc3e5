enum { X_AXIS, Y_AXIS };

// #insert window_operations

static ALWAYS_INLINE void forget_spans(lcd_t *lcd)
{
    lcd->spans[X_AXIS][0] = lcd->spans[Y_AXIS][0] = NOT_KNOWN;
}

static ALWAYS_INLINE void adopt_initial_spans(lcd_t *lcd)
{
    lcd->spans[X_AXIS][0] = INITIAL_COLUMN_START;
    lcd->spans[X_AXIS][1] = INITIAL_COLUMN_END;
    lcd->spans[Y_AXIS][0] = INITIAL_ROW_START;
    lcd->spans[Y_AXIS][1] = INITIAL_ROW_END;
}

/* Sets the window's columns or rows. They go out before the pixels, if they have changed. */
static void send_span(lcd_t *lcd, uint8_t axis, uint16_t start, uint16_t end)
{
    uint16_t *const span = lcd->spans[axis];
#if WITH_ORIGIN && !WITH_MAPPING
    lcd->corner[axis] = start;
#endif
    if (span[0] != start || span[1] != end) {
        span[0] = start;
        span[1] = end;
        lcd->is_unsent[axis] = true;
    }
}

static void begin_pixels(lcd_t *lcd)
{
    if (lcd->is_unsent[X_AXIS]) {
        apply_columns(lcd, lcd->spans[X_AXIS][0], lcd->spans[X_AXIS][1]);
    }
    if (lcd->is_unsent[Y_AXIS]) {
        apply_rows(lcd, lcd->spans[Y_AXIS][0], lcd->spans[Y_AXIS][1]);
    }
    lcd->is_unsent[X_AXIS] = lcd->is_unsent[Y_AXIS] = false;
#if WITH_ORIGIN
    apply_origin(lcd, lcd->corner[X_AXIS], lcd->corner[Y_AXIS]);
#endif
#if WITH_WRITE_COMMAND
    send_unit(lcd, false, WRITE_MEMORY);
#endif
#if WITH_FAST_WRITE
    if (lcd->scan == BY_FAST_ROWS) {
        lcd_port_set_fast_write(lcd->context, true);
    }
#endif
}
#if WITH_FAST_WRITE

static void end_pixels(lcd_t *lcd)
{
    if (lcd->scan == BY_FAST_ROWS) {
        lcd_port_set_fast_write(lcd->context, false);
    }
}
#endif

/* Pixels go out through a buffer on the stack, of this many pixels. */
#ifndef LCD_BUFFER_PIXELS
#ifdef __AVR__
#define LCD_BUFFER_PIXELS 32
#else
#define LCD_BUFFER_PIXELS 128
#endif
#endif

#if WITH_WORDS
#define PIXEL_UNITS 1
#elif WITH_THREE_BYTES
#define PIXEL_UNITS 3
#else
#define PIXEL_UNITS 2
#endif
#if WITH_TURNED_PIXELS

// #insert turned_pixels
#endif

typedef struct {
    size_t size;
#if WITH_WORDS
    uint16_t units[LCD_BUFFER_PIXELS];
#else
    uint8_t units[PIXEL_UNITS * LCD_BUFFER_PIXELS];
#endif
} pixel_stream;

static ALWAYS_INLINE void open_stream(pixel_stream *stream)
{
    stream->size = 0;
}

static void flush_pixels(lcd_t *lcd, pixel_stream *stream)
{
    if (stream->size > 0) {
#if WITH_TURNED_PIXELS
        send_piece(lcd, stream->units, stream->size);
#else
        send_units(lcd, true, stream->units, stream->size);
#endif
        stream->size = 0;
    }
}

#if WITH_WORDS
static ALWAYS_INLINE void store_pixel(uint16_t *units, uint16_t color)
{
    units[0] = color;
}
#elif WITH_THREE_BYTES
/* On this bus, red, green and blue each take the upper six bits of a byte. Red and blue have five,
 * and repeat their top bit, so that white stays white. */
static ALWAYS_INLINE void store_pixel(uint8_t *units, uint16_t color)
{
    const uint8_t red = (uint8_t)(color >> 8 & 0xF8), blue = (uint8_t)(color << 3);
    units[0] = red & 0x80 ? red | 0x04 : red;
    units[1] = (uint8_t)(color >> 3 & 0xFC);
    units[2] = blue & 0x80 ? blue | 0x04 : blue;
}
#else
/* The controller wants the high byte of a pixel first. */
static ALWAYS_INLINE void store_pixel(uint8_t *units, uint16_t color)
{
    units[0] = (uint8_t)(color >> 8);
    units[1] = (uint8_t)color;
}
#endif

/* Returns how much of the buffer is used. Loops keep that in a register. */
static ALWAYS_INLINE size_t add_pixel(lcd_t *lcd, pixel_stream *stream, size_t size, uint16_t color)
{
    store_pixel(&stream->units[size], color);
    size += PIXEL_UNITS;
#if WITH_TURNED_PIXELS
    if (size < PIXEL_UNITS * lcd->piece_pixels) {
        return size;
    }
    send_piece(lcd, stream->units, size);
#else
    if (size < PIXEL_UNITS * LCD_BUFFER_PIXELS) {
        return size;
    }
    send_units(lcd, true, stream->units, size);
#endif
    return 0;
}

static void put_color(lcd_t *lcd, pixel_stream *stream, uint16_t color, uint16_t count)
{
    size_t size = stream->size;
    for (; count > 0; count--) {
        size = add_pixel(lcd, stream, size, color);
    }
    stream->size = size;
}

/* Sends the top count bits of dots, each as scale pixels. */
static void put_dots(lcd_t *lcd, pixel_stream *stream, uint8_t dots, uint8_t count, uint8_t scale,
                     uint16_t color, uint16_t background)
{
    size_t size = stream->size;
    for (; count > 0; count--, dots = (uint8_t)(dots << 1)) {
        for (uint8_t copy = scale; copy > 0; copy--) {
            size = add_pixel(lcd, stream, size, dots & 0x80 ? color : background);
        }
    }
    stream->size = size;
}

static ALWAYS_INLINE void send_copies(lcd_t *lcd, const uint16_t *pixels, size_t count,
                                      bool is_in_flash)
{
    pixel_stream stream;
    while (count > 0) {
#if WITH_TURNED_PIXELS
        const size_t taken = count < lcd->piece_pixels ? count : lcd->piece_pixels;
#else
        const size_t taken = count < LCD_BUFFER_PIXELS ? count : LCD_BUFFER_PIXELS;
#endif
        const uint16_t *const end = pixels + taken;
        for (size_t at = 0; pixels != end; pixels++, at += PIXEL_UNITS) {
            store_pixel(&stream.units[at], is_in_flash ? FLASH_U16(pixels) : *pixels);
        }
#if WITH_TURNED_PIXELS
        send_piece(lcd, stream.units, PIXEL_UNITS * taken);
#else
        send_units(lcd, true, stream.units, PIXEL_UNITS * taken);
#endif
        count -= taken;
    }
}

static void send_flash_pixels(lcd_t *lcd, const uint16_t *pixels, size_t count)
{
    send_copies(lcd, pixels, count, true);
}

#if WITH_WORDS
static void send_pixels(lcd_t *lcd, const uint16_t *pixels, size_t count)
{
    send_units(lcd, true, pixels, count);
}

static void repeat_pixel(lcd_t *lcd, uint16_t color, uint32_t count)
{
    lcd_port_repeat_word(lcd->context, color, count);
}
#else
static void send_pixels(lcd_t *lcd, const uint16_t *pixels, size_t count)
{
    send_copies(lcd, pixels, count, false);
}

static void repeat_pixel(lcd_t *lcd, uint16_t color, uint32_t count)
{
    uint8_t units[PIXEL_UNITS * LCD_BUFFER_PIXELS];
    size_t pixels = count < LCD_BUFFER_PIXELS ? (size_t)count : LCD_BUFFER_PIXELS;
    for (size_t pixel = 0; pixel < pixels; pixel++) {
        store_pixel(&units[PIXEL_UNITS * pixel], color);
    }
    for (; count > 0; count -= (uint32_t)pixels) {
        if (count < pixels) {
            pixels = (size_t)count;
        }
        send_units(lcd, true, units, PIXEL_UNITS * pixels);
    }
}
#endif

static void fill_window(lcd_t *lcd, uint16_t color, uint32_t count)
{
    begin_pixels(lcd);
    repeat_pixel(lcd, color, count);
#if WITH_FAST_WRITE
    end_pixels(lcd);
#endif
}

/* Sets the second span of a window that is thickness pixels across, and fills the window. */
static void send_filled_span(lcd_t *lcd, uint8_t axis, uint16_t start, uint16_t end, uint16_t color,
                             uint16_t thickness)
{
    send_span(lcd, axis, start, end);
    fill_window(lcd, color, (uint32_t)(end - start + 1u) * thickness);
}

static ALWAYS_INLINE void send_pixel(lcd_t *lcd, uint16_t column, uint16_t row, uint16_t color)
{
    send_span(lcd, X_AXIS, column, column);
    send_filled_span(lcd, Y_AXIS, row, row, color, 1);
}

static ALWAYS_INLINE void clear_memory(lcd_t *lcd)
{
    repeat_pixel(lcd, 0, CLEAR_COUNT);
}
#if WITH_DIRECT

/* The port takes the bus for each transfer by itself. */
static ALWAYS_INLINE void claim_bus(lcd_t *lcd)
{
    (void)lcd;
}

static ALWAYS_INLINE void release_bus(lcd_t *lcd)
{
    (void)lcd;
}
#endif
