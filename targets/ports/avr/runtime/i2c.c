#include <util/twi.h>

/* SCL is F_CPU / (16 + 2 * TWBR * 4^TWPS). Rounding up keeps it at or under the driver's clock. */
#define HALF_PERIOD ((F_CPU + 2UL * LCD_I2C_CLOCK_HZ - 1) / (2UL * LCD_I2C_CLOCK_HZ))
#define DIVIDER (HALF_PERIOD > 8 ? HALF_PERIOD - 8 : 0)
#define PRESCALER (DIVIDER > 16 * 255 ? 3 : DIVIDER > 4 * 255 ? 2 : DIVIDER > 255 ? 1 : 0)
#define BIT_RATE ((DIVIDER + (1 << 2 * PRESCALER) - 1) >> 2 * PRESCALER)

// #insert twi

static void set_clock(void)
{
    TWSR = TW_STATUS | PRESCALER;
    TWBR = BIT_RATE;
}

int lcd_port_i2c_write(void *context, uint8_t address, const uint8_t *bytes, size_t count)
{
    (void)context;
    set_clock();
    return write_transaction(address, bytes, count);
}
#if WITH_READS

int lcd_port_i2c_read(void *context, uint8_t address, uint8_t *byte)
{
    (void)context;
    set_clock();
    const bool failed = start_transaction((uint8_t)(address << 1 | TW_READ)) != TW_MR_SLA_ACK ||
                        perform(0) != TW_MR_DATA_NACK;
    *byte = TWDR;
    return end_transaction(failed);
}
#endif
