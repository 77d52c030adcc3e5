#include <util/twi.h>

/* SCL is F_CPU / (16 + 2 * TWBR * 4^TWPS). Rounding up keeps it at or under the driver's clock. */
#define HALF_PERIOD ((F_CPU + 2UL * LCD_I2C_CLOCK_HZ - 1) / (2UL * LCD_I2C_CLOCK_HZ))
#define DIVIDER (HALF_PERIOD > 8 ? HALF_PERIOD - 8 : 0)
#define PRESCALER (DIVIDER > 16 * 255 ? 3 : DIVIDER > 4 * 255 ? 2 : DIVIDER > 255 ? 1 : 0)
#define BIT_RATE ((DIVIDER + (1 << 2 * PRESCALER) - 1) >> 2 * PRESCALER)

/* Waits for bits of TWCR. It gives up after some tens of milliseconds, on a bus that is stuck. */
static inline __attribute__((always_inline)) bool await_control(uint8_t mask, uint8_t wanted)
{
    uint16_t polls = 0;
    while ((TWCR & mask) != wanted) {
        if (--polls == 0) {
            return false;
        }
    }
    return true;
}

/* Does one step of a transaction. Returns true if it ends with the expected status. */
static inline __attribute__((always_inline)) bool perform(uint8_t control, uint8_t expected)
{
    TWCR = control | _BV(TWINT) | _BV(TWEN);
    return await_control(_BV(TWINT), _BV(TWINT)) && TW_STATUS == expected;
}

static bool begin(uint8_t address_byte, uint8_t expected)
{
    TWSR = TW_STATUS | PRESCALER;
    TWBR = BIT_RATE;
    if (!perform(_BV(TWSTA), TW_START)) {
        return false;
    }
    TWDR = address_byte;
    return perform(0, expected);
}

static int end(bool succeeded)
{
    TWCR = _BV(TWINT) | _BV(TWSTO) | _BV(TWEN);
    if (!await_control(_BV(TWSTO), 0)) {
        TWCR = 0; /* lets go of the lines */
        return 1;
    }
    return !succeeded;
}

int lcd_port_i2c_write(void *context, uint8_t address, const uint8_t *bytes, size_t count)
{
    (void)context;
    if (!begin((uint8_t)(address << 1 | TW_WRITE), TW_MT_SLA_ACK)) {
        return end(false);
    }
    for (; count > 0; count--) {
        TWDR = *bytes++;
        if (!perform(0, TW_MT_DATA_ACK)) {
            break;
        }
    }
    return end(count == 0);
}
#if WITH_READS

int lcd_port_i2c_read(void *context, uint8_t address, uint8_t *byte)
{
    (void)context;
    const bool succeeded =
        begin((uint8_t)(address << 1 | TW_READ), TW_MR_SLA_ACK) && perform(0, TW_MR_DATA_NACK);
    *byte = TWDR;
    return end(succeeded);
}
#endif
