/* On a classic AVR with one TWI unit, a write polls the unit. Wire would copy each byte twice, and
 * take an interrupt for it. */
#if defined(TWCR) && defined(TWAR) && !defined(TWCR1)
#define POLLS_TWI
#include <util/twi.h>

// #insert twi

/* False while Wire holds the bus for a repeated start, and if it has an address of its own. */
static bool isWireIdle()
{
    const uint8_t own = TWAR;
    return (TWCR & _BV(TWIE)) && (own == 0 || own >= 0xFE);
}

static int writePolled(uint8_t address, const uint8_t *bytes, size_t count)
{
    const int result = write_transaction(address, bytes, count);
    TWCR = _BV(TWINT) | _BV(TWEA) | _BV(TWEN) | _BV(TWIE); /* as Wire leaves it */
    return result;
}
#endif
