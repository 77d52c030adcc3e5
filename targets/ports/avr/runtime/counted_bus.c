// #insert pin_macros

#define PIN_OPERANDS(port, bit) [rs] "I"(_SFR_IO_ADDR(PORT##port)), [rs_bit] "I"(bit)
#define OPERANDS_OF(pin) PIN_OPERANDS(pin)
#define RS_OPERANDS OPERANDS_OF(LINE_RS)
#define RS_LOW "cbi %[rs], %[rs_bit]\n"
#define RS_HIGH "sbi %[rs], %[rs_bit]\n"

/* Another device may have left another mode. The port has set up the pins during init. */
static ALWAYS_INLINE void claim_bus(lcd_t *lcd)
{
    (void)lcd;
    SPCR = _BV(SPE) | _BV(MSTR) | LCD_SPI_MODE << CPHA;
    SPSR = _BV(SPI2X);
    RAISE(LINE_RS);
#if WITH_CHIP_SELECT
    LOWER(LINE_CS);
#endif
}

static ALWAYS_INLINE void free_bus(lcd_t *lcd)
{
#if WITH_CHIP_SELECT
    RAISE(LINE_CS);
#endif
#if WITH_MODE_FAULTS
    if (!(SPCR & _BV(MSTR))) {
        lcd->status = LCD_ERROR_BUS;
    }
#else
    (void)lcd;
#endif
}
