// #insert notice
/* The parallel bus on an AVR's own pins. It is part of lcd.c: do not include it elsewhere. */
// #insert pin_macros

// #insert constants

/* An instruction that sets or clears a pin takes 2 cycles. So do a test and the skip after it. */
#define PIN_CYCLES 2
#define LINE_CYCLES 4
#define CALL_CYCLES 7

#define EACH_LINE(action) \
    // #insert each_line
#define PUT_LINE(pin, bit) CLEAR_BIT(PORT, pin); if (lines & 1 << (bit)) SET_BIT(PORT, pin);
#define OUTPUT_LINE(pin, bit) SET_BIT(DDR, pin);
#if WITH_READS
#define INPUT_LINE(pin, bit) CLEAR_BIT(DDR, pin);
#define GET_LINE(pin, bit) if (READ_BIT(PIN, pin)) lines |= 1 << (bit);
#endif

static void open_bus(lcd_t *lcd)
{
    (void)lcd;
    LOWER(LINE_E);
    AS_OUTPUT(LINE_E);
#if WITH_TWO_CHIPS
    LOWER(LINE_E2);
    AS_OUTPUT(LINE_E2);
#endif
    AS_OUTPUT(LINE_RS);
#if WITH_READS
    LOWER(LINE_RW);
    AS_OUTPUT(LINE_RW);
#endif
    EACH_LINE(OUTPUT_LINE)
}

/* One write cycle. Setting the lines takes long enough for RS to settle at all but fast clocks. */
static inline __attribute__((always_inline)) void pulse_out(lcd_t *lcd, uint8_t lines)
{
    EACH_LINE(PUT_LINE)
    PAUSE(LOW_NS, LINE_COUNT * LINE_CYCLES + PIN_CYCLES);
#if WITH_TWO_CHIPS
    const uint8_t chips = lcd->chips;
    if (chips & LCD_PIN_E) {
        RAISE(LINE_E);
    }
    if (chips & LCD_PIN_E2) {
        RAISE(LINE_E2);
    }
    PAUSE(PULSE_NS, PIN_CYCLES);
    LOWER(LINE_E2);
#else
    (void)lcd;
    RAISE(LINE_E);
    PAUSE(PULSE_NS, PIN_CYCLES);
#endif
    LOWER(LINE_E);
    PAUSE(HOLD_NS, PIN_CYCLES);
}

static void send_sync(lcd_t *lcd, uint8_t lines)
{
    LOWER(LINE_RS);
    pulse_out(lcd, lines);
}
#if !WITH_BUSY_FLAG

/* From the end of one write until E rises for the next: a return, a call, RS, the lines and E. */
#define RETURN_TRIP_CYCLES (CALL_CYCLES + 2 * PIN_CYCLES + LINE_COUNT * LINE_CYCLES)
#endif

static __attribute__((noinline)) void drive_register(lcd_t *lcd, bool is_data, uint8_t byte)
{
    SET_LEVEL(LINE_RS, is_data);
#if WITH_FOUR_BITS
    pulse_out(lcd, byte >> 4);
#endif
    pulse_out(lcd, byte);
#if !WITH_BUSY_FLAG
    if (is_data) {
        PAUSE(DATA_NS, RETURN_TRIP_CYCLES);
    } else {
        PAUSE(COMMAND_NS, RETURN_TRIP_CYCLES);
    }
#endif
}
#if WITH_READS

/* One read cycle. A pin's level reaches the CPU a cycle late. */
static uint8_t pulse_in(void)
{
    uint8_t lines = 0;
    PAUSE(LOW_NS, PIN_CYCLES);
    RAISE(LINE_E);
    PAUSE(PULSE_NS, 0);
    __builtin_avr_nop();
    EACH_LINE(GET_LINE)
    LOWER(LINE_E);
    PAUSE(HOLD_NS, PIN_CYCLES);
    return lines;
}

static uint8_t sample_register(lcd_t *lcd, bool is_data)
{
    (void)lcd;
#if !WITH_BUSY_FLAG
    __builtin_avr_delay_cycles(RETURN_TRIP_CYCLES); /* the last write counted on these */
#endif
    EACH_LINE(INPUT_LINE)
    SET_LEVEL(LINE_RS, is_data);
    RAISE(LINE_RW);
    uint8_t byte = pulse_in();
#if WITH_FOUR_BITS
    byte = (uint8_t)(byte << 4 | pulse_in());
#endif
    LOWER(LINE_RW);
    PAUSE(PULSE_NS, 0); /* the controller lets go of the lines */
    EACH_LINE(OUTPUT_LINE)
    return byte;
}
#endif
