/* SCK is F_CPU / 2^DIVIDER_BITS: the fastest that is at or under the driver's clock. */
#define FITS(bits) (F_CPU <= 1ULL * LCD_SPI_CLOCK_HZ << (bits))
#define DIVIDER_BITS \
    (FITS(1) ? 1 : FITS(2) ? 2 : FITS(3) ? 3 : FITS(4) ? 4 : FITS(5) ? 5 : FITS(6) ? 6 : 7)
#if !FITS(7)
#error "The SPI unit cannot go as slow as LCD_SPI_CLOCK_HZ: raise bus.clock in the spec"
#endif

/* Sets the mode, as another device may have left another, and so puts SCK at its idle level. The
 * unit's own SS pin must be an output, or be held high, for it to stay the master. */
static inline __attribute__((always_inline)) void take_bus(void)
{
#if WITH_CHIP_SELECT
    RAISE(LINE_CS);
    AS_OUTPUT(LINE_CS);
#endif
#if WITH_SPARE_SS
    if (!(DDRB & _BV(PB2))) {
        PORTB |= _BV(PB2); /* SS is not in use: its pull-up keeps it from floating */
    }
#endif
#if WITH_RS_PIN
    AS_OUTPUT(LINE_RS);
#endif
    SPCR = _BV(SPE) | _BV(MSTR) | LCD_SPI_MODE << CPHA | (DIVIDER_BITS - 1) / 2;
    SPSR = DIVIDER_BITS % 2 == 1 && DIVIDER_BITS < 7 ? _BV(SPI2X) : 0;
    AS_OUTPUT(LINE_SCL);
    AS_OUTPUT(LINE_SDA);
}

int lcd_port_spi_write(void *context, bool is_data, const uint8_t *bytes, size_t count)
{
    (void)context;
    take_bus();
#if WITH_RS_PIN
    SET_LEVEL(LINE_RS, is_data);
#else
    (void)is_data;
#endif
#if WITH_CHIP_SELECT
    LOWER(LINE_CS);
#endif
    for (; count > 0 && (SPCR & _BV(MSTR)); count--) {
        SPDR = *bytes++;
        loop_until_bit_is_set(SPSR, SPIF);
    }
#if WITH_CHIP_SELECT
    RAISE(LINE_CS);
#endif
    return !(SPCR & _BV(MSTR));
}
