/* A plain register-level port for an ATmega328P at 16 MHz, as a user would write it from the
 * driver's header. PLAIN_PARALLEL, PLAIN_I2C or PLAIN_SPI picks the bus; with none, the driver's
 * ready port serves. */
#include <avr/io.h>
#include <util/delay_basic.h>

#if defined PLAIN_PARALLEL || defined PLAIN_I2C || defined PLAIN_SPI
void lcd_port_delay_us(void *context, uint16_t us)
{
    (void)context;
    _delay_loop_2(us * 4);
}
#endif

#if defined PLAIN_PARALLEL
/* RS is PB4, E is PB3, R/W is PB2, and DB4..DB7 are PD5..PD2. */
static void open_port(void)
{
    DDRB |= _BV(PB4) | _BV(PB3) | _BV(PB2);
    DDRD |= 0x3C;
}

void lcd_port_set_control(void *context, uint8_t levels)
{
    (void)context;
    uint8_t pins = PORTB & ~(_BV(PB4) | _BV(PB3) | _BV(PB2));
    if (levels & LCD_PIN_RS) pins |= _BV(PB4);
    if (levels & LCD_PIN_E) pins |= _BV(PB3);
#ifdef LCD_PIN_RW
    if (levels & LCD_PIN_RW) pins |= _BV(PB2);
#endif
    PORTB = pins;
}

void lcd_port_set_data(void *context, uint8_t value)
{
    (void)context;
    uint8_t pins = PORTD & ~0x3C;
    if (value & 1) pins |= _BV(PD5);
    if (value & 2) pins |= _BV(PD4);
    if (value & 4) pins |= _BV(PD3);
    if (value & 8) pins |= _BV(PD2);
    PORTD = pins;
#ifdef LCD_PIN_RW
    DDRD |= 0x3C;
#endif
}

#ifdef LCD_PIN_RW
void lcd_port_release_data(void *context)
{
    (void)context;
    DDRD &= ~0x3C;
}

uint8_t lcd_port_get_data(void *context)
{
    (void)context;
    const uint8_t pins = PIND;
    uint8_t value = 0;
    if (pins & _BV(PD5)) value |= 1;
    if (pins & _BV(PD4)) value |= 2;
    if (pins & _BV(PD3)) value |= 4;
    if (pins & _BV(PD2)) value |= 8;
    return value;
}
#endif

#elif defined PLAIN_I2C
#include <util/twi.h>

static void open_port(void)
{
    TWBR = (F_CPU / LCD_I2C_CLOCK_HZ - 16) / 2;
}

static uint8_t twi_step(uint8_t control)
{
    TWCR = control | _BV(TWINT) | _BV(TWEN);
    loop_until_bit_is_set(TWCR, TWINT);
    return TW_STATUS;
}

int lcd_port_i2c_write(void *context, uint8_t address, const uint8_t *bytes, size_t count)
{
    (void)context;
    int failed = 1;
    twi_step(_BV(TWSTA));
    TWDR = address << 1;
    if (twi_step(0) == TW_MT_SLA_ACK) {
        do {
            if (count-- == 0) {
                failed = 0;
                break;
            }
            TWDR = *bytes++;
        } while (twi_step(0) == TW_MT_DATA_ACK);
    }
    TWCR = _BV(TWINT) | _BV(TWSTO) | _BV(TWEN);
    loop_until_bit_is_clear(TWCR, TWSTO);
    return failed;
}

#elif defined PLAIN_SPI
/* CS is PB2 and RS is PB1. SCK runs at 1 MHz. */
static void open_port(void)
{
    PORTB |= _BV(PB2);
    DDRB |= _BV(PB5) | _BV(PB3) | _BV(PB2) | _BV(PB1);
    SPCR = _BV(SPE) | _BV(MSTR) | LCD_SPI_MODE << CPHA | _BV(SPR0);
}

int lcd_port_spi_write(void *context, bool is_data, const uint8_t *bytes, size_t count)
{
    (void)context;
    if (is_data) PORTB |= _BV(PB1);
    else PORTB &= ~_BV(PB1);
    PORTB &= ~_BV(PB2);
    while (count--) {
        SPDR = *bytes++;
        loop_until_bit_is_set(SPSR, SPIF);
    }
    PORTB |= _BV(PB2);
    return 0;
}

#else
static void open_port(void)
{
}
#endif
