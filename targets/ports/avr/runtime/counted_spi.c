/* Drawing writes to the SPI unit itself where that runs at half the CPU's clock. A byte then takes 18
 * cycles, and polling for its end would add a quarter to that, so the routines below count cycles.
 * An interrupt only makes a byte later. Each routine returns while its last byte is still going out.
 * The chips with PCICR are those that toggle a pin by a write to its PIN register. */
// #insert counted_header
#if defined(SPDR) && defined(PCICR) && F_CPU <= 2ULL * LCD_SPI_CLOCK_HZ && \
    !defined(__LGT8F__) && !defined(LCD_PORTABLE_SPI)
#define COUNTED_SPI

enum { X_AXIS = SET_COLUMNS, Y_AXIS = SET_ROWS };

static uint8_t is_sending; /* unless it is 0, the flag will tell of the last byte */

/* Pieces of assembly. The numbers beside them are cycles since the last byte began, and the next byte
 * may begin at 18. SEND takes 1 cycle, and RS_LOW, RS_HIGH and a jump take 2 each. */
#define PAUSE_FOR(cycles) \
    "ldi %[scratch], (" #cycles ") / 3\n 9: dec %[scratch]\n brne 9b\n" \
    ".if (" #cycles ") %% 3 == 1\n nop\n .elseif (" #cycles ") %% 3 == 2\n rjmp .+0\n .endif\n"
#define SEND(from) "out %[spdr], " from "\n"

/* Waits for the last byte. AWAIT_ANY does so too, but only if there is one. */
#if WITH_MODE_FAULTS
#define AWAIT_FLAG /* it never comes once a low SS pin has ended master mode */ \
    "8: in %[scratch], %[spsr]\n sbrc %[scratch], 7\n rjmp 7f\n" \
    "in %[scratch], %[spsr] - 1\n sbrc %[scratch], 4\n rjmp 8b\n 7:\n"
#else
#define AWAIT_FLAG "8: in %[scratch], %[spsr]\n sbrs %[scratch], 7\n rjmp 8b\n"
#endif
#define AWAIT_ANY "lds %[scratch], %[sending]\n tst %[scratch]\n breq 6f\n" AWAIT_FLAG "6:"

/* From 18: reading the flag and then writing clears it, so that it next tells of this byte. */
#define SEND_LAST(from) "in %[scratch], %[spsr]\n" SEND(from)

/* From 15: sends an instruction, and leaves RS low. */
#define SEND_CODE(name) "ldi %[scratch], %[" #name "]\n" RS_LOW SEND("%[scratch]")

/* Ends at 18, with the low byte of end still to be sent. */
#define SEND_SPAN \
    RS_LOW SEND("%[code]") PAUSE_FOR(15) RS_HIGH \
    SEND("%B[start]") PAUSE_FOR(17) SEND("%A[start]") PAUSE_FOR(17) SEND("%B[end]") PAUSE_FOR(17)

/* Sends count pixels, at least one. next puts one in pixel, and takes that many cycles. */
#define SEND_PIXELS(await, next, cycles) \
    next await \
    "1:" SEND("%B[pixel]") "sbiw %[count], 1\n breq 2f\n" /* 4 */ PAUSE_FOR(14) \
    SEND("%A[pixel]") next PAUSE_FOR(15 - cycles) "rjmp 1b\n" \
    "2:" /* 5 */ PAUSE_FOR(13) SEND_LAST("%A[pixel]")

#define REGISTERS [spdr] "I"(_SFR_IO_ADDR(SPDR)), [spsr] "I"(_SFR_IO_ADDR(SPSR))

// #insert counted_bus

/* Lets the last byte finish first. */
static void release_bus(lcd_t *lcd)
{
    uint8_t scratch;
    if (is_sending) {
        is_sending = 0;
        __asm__ volatile(AWAIT_FLAG : [scratch] "=&d"(scratch) : REGISTERS : "memory");
    }
    free_bus(lcd);
}

/* Sets the window's columns or rows. */
static NO_INLINE void send_axis(uint8_t axis, uint16_t start, uint16_t end)
{
    uint8_t scratch;
    __asm__ volatile(AWAIT_ANY SEND_SPAN SEND_LAST("%A[end]") "sts %[sending], %[code]\n"
                     : [scratch] "=&d"(scratch), [code] "+&r"(axis)
                     : [start] "r"(start), [end] "r"(end),
                       [sending] "i"(&is_sending), RS_OPERANDS, REGISTERS
                     : "memory");
}

/* The same for the second axis. It then sends a stretch of that length, thickness times. */
static NO_INLINE void send_filled_axis(uint8_t axis, uint16_t start, uint16_t end, uint16_t color,
                                       uint16_t thickness)
{
    uint8_t scratch;
    uint16_t count;
    __asm__ volatile(
        AWAIT_FLAG SEND_SPAN SEND("%A[end]")
        /* end becomes the length less one. */
        "sub %A[end], %A[start]\n sbc %B[end], %B[start]\n" /* 3 */ PAUSE_FOR(12)
        SEND_CODE(write)
        /* count has the pixels that are left of a stretch, and start the stretches. */
        "movw %[count], %[end]\n movw %[start], %[thickness]\n" /* 3 */ PAUSE_FOR(13) RS_HIGH
        "1:" SEND("%B[color]") "subi %A[count], 1\n sbci %B[count], 0\n brcs 3f\n" /* 4 */
        PAUSE_FOR(14)
        "2:" SEND("%A[color]") PAUSE_FOR(15) "rjmp 1b\n"
        /* The last pixel of a stretch. */
        "3:" /* 5 */ "movw %[count], %[end]\n subi %A[start], 1\n sbci %B[start], 0\n breq 4f\n"
        /* 9 */ PAUSE_FOR(7) "rjmp 2b\n"
        /* The last of all. */
        "4:" /* 10 */ PAUSE_FOR(8) SEND_LAST("%A[color]")
        : [scratch] "=&d"(scratch), [count] "=&d"(count), [start] "+&d"(start), [end] "+&r"(end)
        : [code] "r"(axis), [color] "r"(color), [thickness] "r"(thickness),
          [write] "M"(WRITE_MEMORY), RS_OPERANDS, REGISTERS
        : "memory");
}

/* Sets the second span of a window, and sends pixels from start on for as long as a line stays in its
 * row or column. Returns the address of the last one. */
static ALWAYS_INLINE uint16_t send_stretch(uint8_t axis, uint16_t start, uint16_t end, uint16_t color,
                                           uint16_t *error, uint16_t minor)
{
    uint8_t scratch;
    __asm__ volatile(
        AWAIT_FLAG SEND_SPAN SEND("%A[end]") PAUSE_FOR(14)
        SEND_CODE(write) PAUSE_FOR(15) RS_HIGH
        "1:" SEND("%B[color]")
        /* Stop if start == end, or if error < minor. */
        "cp %A[start], %A[end]\n cpc %B[start], %B[end]\n breq 2f\n"
        "cp %A[error], %A[minor]\n cpc %B[error], %B[minor]\n brlo 3f\n"
        /* error -= minor, start++ */
        "sub %A[error], %A[minor]\n sbc %B[error], %B[minor]\n"
        "sec\n adc %A[start], __zero_reg__\n adc %B[start], __zero_reg__\n" /* 12 */ PAUSE_FOR(6)
        SEND("%A[color]") PAUSE_FOR(15) "rjmp 1b\n"
        "2:" /* 5 */ "nop\n rjmp .+0\n"
        "3:" /* 8 */ PAUSE_FOR(10) SEND_LAST("%A[color]")
        : [scratch] "=&d"(scratch), [start] "+&r"(start), [error] "+&r"(*error)
        : [code] "r"(axis), [end] "r"(end), [minor] "r"(minor), [color] "r"(color),
          [write] "M"(WRITE_MEMORY), RS_OPERANDS, REGISTERS
        : "memory");
    return start;
}

/* Pauses of so many cycles. They call into RESTS, which takes less flash than a loop for each. */
#define REST_17 "rcall 4b\n"
#define REST_15 "rcall 5b\n"
#define REST_14 "rcall 3b\n"
#define RESTS "rjmp 6f\n 4: rjmp .+0\n 5: nop\n 3:" PAUSE_FOR(7) "ret\n 6:"
#define SEND_WORD(name) SEND("%B[" #name "]") REST_17 SEND("%A[" #name "]")

/* One pixel with its window, and no cycle between the bytes. */
static ALWAYS_INLINE void send_pixel(lcd_t *lcd, uint16_t column, uint16_t row, uint16_t color)
{
    uint8_t scratch;
    claim_bus(lcd);
    __asm__ volatile(
        SEND_CODE(columns) RESTS /* 3 */ PAUSE_FOR(13) RS_HIGH
        SEND_WORD(column) REST_17 SEND_WORD(column) REST_14
        SEND_CODE(rows) REST_15 RS_HIGH
        SEND_WORD(row) REST_17 SEND_WORD(row) REST_14
        SEND_CODE(write) REST_15 RS_HIGH
        SEND_WORD(color) REST_17
        "in %[scratch], %[spsr]\n" /* so that the next write clears the flag */
        : [scratch] "=&d"(scratch)
        : [column] "r"(column), [row] "r"(row), [color] "r"(color), [columns] "M"(SET_COLUMNS),
          [rows] "M"(SET_ROWS), [write] "M"(WRITE_MEMORY), RS_OPERANDS, REGISTERS
        : "memory");
    free_bus(lcd);
}

/* A span always goes out: to compare it would take as long. */
static ALWAYS_INLINE void forget_spans(lcd_t *lcd)
{
    (void)lcd;
}

static ALWAYS_INLINE void adopt_initial_spans(lcd_t *lcd)
{
    (void)lcd;
}

static ALWAYS_INLINE void send_span(lcd_t *lcd, uint8_t axis, uint16_t start, uint16_t end)
{
    (void)lcd;
    send_axis(axis, start, end);
}

static ALWAYS_INLINE void send_filled_span(lcd_t *lcd, uint8_t axis, uint16_t start, uint16_t end,
                                           uint16_t color, uint16_t thickness)
{
    (void)lcd;
    send_filled_axis(axis, start, end, color, thickness);
}

static void begin_pixels(lcd_t *lcd)
{
    (void)lcd;
    uint8_t scratch;
    __asm__ volatile(AWAIT_FLAG RS_LOW SEND("%[code]") PAUSE_FOR(15) RS_HIGH
                     : [scratch] "=&d"(scratch)
                     : [code] "r"((uint8_t)WRITE_MEMORY), RS_OPERANDS, REGISTERS
                     : "memory");
}

/* Pixels need no buffer here. */
typedef bool pixel_stream;

static ALWAYS_INLINE void open_stream(pixel_stream *stream)
{
    (void)stream;
}

static ALWAYS_INLINE void flush_pixels(lcd_t *lcd, pixel_stream *stream)
{
    (void)lcd;
    (void)stream;
}

static void put_color(lcd_t *lcd, pixel_stream *stream, uint16_t color, uint16_t count)
{
    flush_pixels(lcd, stream);
    uint8_t scratch;
    __asm__ volatile(SEND_PIXELS(AWAIT_ANY, "", 0)
                     : [scratch] "=&d"(scratch), [count] "+&w"(count)
                     : [pixel] "r"(color), [sending] "i"(&is_sending), REGISTERS
                     : "memory");
    is_sending = 1;
}

/* Sends the top dot_count bits of dots, each as scale pixels. */
static ALWAYS_INLINE void put_dots(lcd_t *lcd, pixel_stream *stream, uint8_t dots, uint8_t dot_count,
                                   uint8_t scale, uint16_t color, uint16_t background)
{
    flush_pixels(lcd, stream);
    uint8_t scratch, copies = scale;
    uint16_t pixel, count = (uint16_t)(dot_count * scale);
    __asm__ volatile(
        SEND_PIXELS(AWAIT_FLAG,
                    /* pixel = dots & 0x80 ? color : background */
                    "movw %[pixel], %[background]\n sbrc %[dots], 7\n movw %[pixel], %[color]\n"
                    /* if (--copies == 0) { dots <<= 1; copies = scale; } */
                    "dec %[copies]\n brne .+2\n lsl %[dots]\n"
                    "tst %[copies]\n brne .+2\n mov %[copies], %[scale]\n", 9)
        : [scratch] "=&d"(scratch), [pixel] "=&r"(pixel), [count] "+&w"(count), [dots] "+&r"(dots),
          [copies] "+&r"(copies)
        : [scale] "r"(scale), [color] "r"(color), [background] "r"(background), REGISTERS
        : "memory");
}

static void send_pixels(lcd_t *lcd, const uint16_t *pixels, size_t count)
{
    (void)lcd;
    uint8_t scratch;
    uint16_t pixel;
    __asm__ volatile(SEND_PIXELS(AWAIT_FLAG, "ld %A[pixel], Z+\n ld %B[pixel], Z+\n", 4)
                     : [scratch] "=&d"(scratch), [pixel] "=&r"(pixel), [count] "+&w"(count),
                       "+&z"(pixels)
                     : REGISTERS
                     : "memory");
}

static void send_flash_pixels(lcd_t *lcd, const uint16_t *pixels, size_t count)
{
    (void)lcd;
    uint8_t scratch;
    uint16_t pixel;
    __asm__ volatile(SEND_PIXELS(AWAIT_FLAG, "lpm %A[pixel], Z+\n lpm %B[pixel], Z+\n", 6)
                     : [scratch] "=&d"(scratch), [pixel] "=&r"(pixel), [count] "+&w"(count),
                       "+&z"(pixels)
                     : REGISTERS
                     : "memory");
}

static ALWAYS_INLINE void clear_memory(lcd_t *lcd)
{
    if (lcd->status != LCD_OK) {
        return;
    }
    claim_bus(lcd);
    uint32_t left = CLEAR_COUNT;
    for (; left > UINT16_MAX; left -= UINT16_MAX) {
        put_color(lcd, NULL, 0, UINT16_MAX);
    }
    put_color(lcd, NULL, 0, (uint16_t)left);
    release_bus(lcd);
}
#else

// #insert through_port
#endif
