#if WITH_WORDS
typedef uint16_t bus_unit;
#else
typedef uint8_t bus_unit;
#endif

#define PIN_CYCLES 2 /* an instruction that sets or clears a pin */
#define LONGER(a, b) ((a) > (b) ? (a) : (b))
#define LOW_NS LONGER(LCD_WRITE_LOW_NS, LCD_DATA_SETUP_NS)
#define HIGH_NS LONGER(LCD_WRITE_HIGH_NS, LCD_WRITE_CYCLE_NS - LOW_NS)

#define EACH_LINE(action) \
    // #insert each_line
#define PUT_LINE(pin, bit) CLEAR_BIT(PORT, pin); if (lines & 1u << (bit)) SET_BIT(PORT, pin);
#define OUTPUT_LINE(pin, bit) SET_BIT(DDR, pin);

static void begin(bool is_data)
{
    RAISE(LINE_WR);
    AS_OUTPUT(LINE_WR);
#if WITH_WORD_READS
    RAISE(LINE_RD);
    AS_OUTPUT(LINE_RD);
#endif
    SET_LEVEL(LINE_RS, is_data);
    AS_OUTPUT(LINE_RS);
    EACH_LINE(OUTPUT_LINE)
#if WITH_CHIP_SELECT
    LOWER(LINE_CS);
    AS_OUTPUT(LINE_CS);
#endif
}

static void end(void)
{
#if WITH_CHIP_SELECT
    RAISE(LINE_CS);
#endif
}

static void put_lines(bus_unit lines)
{
    EACH_LINE(PUT_LINE)
}

static inline __attribute__((always_inline)) void strobe(void)
{
    LOWER(LINE_WR);
    PAUSE(LOW_NS, PIN_CYCLES);
    RAISE(LINE_WR);
    PAUSE(HIGH_NS, PIN_CYCLES);
}

#if WITH_WORDS
void lcd_port_write_words(void *context, bool is_data, const uint16_t *units, size_t count)
#else
void lcd_port_write_bytes(void *context, bool is_data, const uint8_t *units, size_t count)
#endif
{
    (void)context;
    begin(is_data);
    for (; count > 0; count--) {
        put_lines(*units++);
        strobe();
    }
    end();
}
#if WITH_WORDS

void lcd_port_repeat_word(void *context, uint16_t word, uint32_t count)
{
    (void)context;
    begin(true);
    put_lines(word);
    for (; count > 0; count--) {
        strobe();
    }
    end();
}
#endif
#if WITH_FAST_WRITE

/* An AVR is slower than the normal write cycle already. */
void lcd_port_set_fast_write(void *context, bool on)
{
    (void)context;
    (void)on;
}
#endif
#if WITH_WORD_READS

#define INPUT_LINE(pin, bit) CLEAR_BIT(DDR, pin); CLEAR_BIT(PORT, pin);
#define GET_LINE(pin, bit) if (READ_BIT(PIN, pin)) lines |= 1u << (bit);

/* A pin's level reaches the CPU a cycle late. */
uint16_t lcd_port_read_word(void *context, bool is_data)
{
    uint16_t lines = 0;
    (void)context;
    begin(is_data);
    EACH_LINE(INPUT_LINE)
    LOWER(LINE_RD);
    PAUSE(LCD_READ_LOW_NS, 0);
    __builtin_avr_nop();
    EACH_LINE(GET_LINE)
    RAISE(LINE_RD);
    PAUSE(LONGER(LCD_READ_HIGH_NS, LCD_READ_CYCLE_NS - LCD_READ_LOW_NS), 0);
    end();
    return lines;
}
#endif
