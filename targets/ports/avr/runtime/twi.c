/* Does one step of a transaction, and returns its status. On a bus that is stuck, each wait gives up
 * after some tens of milliseconds. */
static inline __attribute__((always_inline)) uint8_t perform(uint8_t control)
{
    TWCR = control | _BV(TWINT) | _BV(TWEN);
    uint16_t polls = 0;
    do {
        if (TWCR & _BV(TWINT)) {
            return TW_STATUS;
        }
    } while (--polls > 0);
    return TW_NO_INFO;
}

/* Returns the status after the address. */
static uint8_t start_transaction(uint8_t address_byte)
{
    if (perform(_BV(TWSTA)) != TW_START) {
        return TW_NO_INFO;
    }
    TWDR = address_byte;
    return perform(0);
}

/* Passes a failure on, or adds one. */
static int end_transaction(int failed)
{
    TWCR = _BV(TWINT) | _BV(TWSTO) | _BV(TWEN);
    uint16_t polls = 0;
    do {
        if (!(TWCR & _BV(TWSTO))) {
            return failed;
        }
    } while (--polls > 0);
    TWCR = 0; /* lets go of the lines */
    return 1;
}

/* Returns 0 on success. */
static int write_transaction(uint8_t address, const uint8_t *bytes, size_t count)
{
    const uint8_t *const end = bytes + count;
    int failed = 1;
    if (start_transaction((uint8_t)(address << 1 | TW_WRITE)) == TW_MT_SLA_ACK) {
        do {
            if (bytes == end) {
                failed = 0;
                break;
            }
            TWDR = *bytes++;
        } while (perform(0) == TW_MT_DATA_ACK);
    }
    return end_transaction(failed);
}
