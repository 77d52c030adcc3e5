/* SCK is F_CPU / 2^DIVIDER_BITS: the fastest that is at or under the driver's clock. */
#define FITS(bits) (F_CPU <= 1ULL * LCD_SPI_CLOCK_HZ << (bits))
#define DIVIDER_BITS \
    (FITS(1) ? 1 : FITS(2) ? 2 : FITS(3) ? 3 : FITS(4) ? 4 : FITS(5) ? 5 : FITS(6) ? 6 : 7)
#if !FITS(7)
#error "The SPI unit cannot go as slow as LCD_SPI_CLOCK_HZ: raise bus.clock in the spec"
#endif

/* The unit's own SS pin must be an output, or be held high, for it to stay the master. */
int lcd_port_spi_write(void *context, bool is_data, const uint8_t *bytes, size_t count)
{
    (void)context;
#if WITH_CHIP_SELECT
    RAISE(LINE_CS);
    AS_OUTPUT(LINE_CS);
#endif
    /* Another device on the bus may have left another mode. */
    SPCR = _BV(SPE) | _BV(MSTR) | LCD_SPI_MODE << CPHA | (DIVIDER_BITS - 1) / 2;
    SPSR = DIVIDER_BITS % 2 == 1 && DIVIDER_BITS < 7 ? _BV(SPI2X) : 0;
    AS_OUTPUT(LINE_SCL);
    AS_OUTPUT(LINE_SDA);
    SET_LEVEL(LINE_RS, is_data);
    AS_OUTPUT(LINE_RS);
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
