#if WITH_STREAMING
/* Wire drops what does not fit its buffer. Each core has its own name for the size. */
#if defined(I2C_BUFFER_LENGTH)
static const size_t BUFFER_BYTES = I2C_BUFFER_LENGTH;
#elif defined(WIRE_BUFFER_SIZE)
static const size_t BUFFER_BYTES = WIRE_BUFFER_SIZE;
#elif defined(BUFFER_LENGTH)
static const size_t BUFFER_BYTES = BUFFER_LENGTH;
#else
static const size_t BUFFER_BYTES = 32;
#endif
#if WITH_MCP230XX

/* A transaction starts with a register's address, so it cannot be split. */
// #insert longest
static_assert(MAX_TRANSFER <= BUFFER_BYTES,
              "This board's Wire has too small a buffer. Lower bus.max_transfer in the spec.");
#endif

#endif
// #insert wire_clock

/* A Wire that has setWireTimeout waits for ever on a stuck bus until it is called. No macro tells
 * of it, so the compiler picks the first of these where it can. */
template <typename Bus>
static auto limitWaits(Bus &wire, int) -> decltype(wire.setWireTimeout(0, true))
{
    const uint32_t timeoutUs = 25000;
    return wire.setWireTimeout(timeoutUs, true);
}

template <typename Bus>
static void limitWaits(Bus &, long) {}

static void openBus(LcdPort &port)
{
    port.wire->begin();
    limitWaits(*port.wire, 0);
}

// #insert twi_unit

#if !WITH_STREAMING
/* The driver sends two bytes at most, which any Wire's buffer holds. */
static int writeThroughWire(const LcdPort &port, const uint8_t *bytes, size_t count)
{
    port.wire->beginTransmission(port.address);
    for (; count > 0; count--) {
        port.wire->write(*bytes++);
    }
    return port.wire->endTransmission() != 0;
}
#else
#if WITH_I2C
// #insert control_byte

#endif
/* What is longer than Wire's buffer goes in several transactions. */
static int writeThroughWire(const LcdPort &port, const uint8_t *bytes, size_t count)
{
    TwoWire &wire = *port.wire;
#if WITH_I2C
    /* Each further transaction repeats the control byte that says what the rest of the bytes are. */
    const uint8_t *const control = bytes[0] == CONTROL_ONE_COMMAND ? &bytes[2] : &bytes[0];
    for (size_t repeated = 0; count > 0; repeated = 1) {
        const size_t size = count < BUFFER_BYTES - repeated ? count : BUFFER_BYTES - repeated;
        wire.beginTransmission(port.address);
        if (repeated > 0) {
            wire.write(*control);
        }
#else
    while (count > 0) {
        const size_t size = count < BUFFER_BYTES ? count : BUFFER_BYTES;
        wire.beginTransmission(port.address);
#endif
        size_t taken = 0; /* a byte at a time, as an AVR's block write hides a full buffer */
        while (taken < size && wire.write(bytes[taken]) == 1) {
            taken++;
        }
        if (wire.endTransmission() != 0 || taken != size) {
            return 1;
        }
        bytes += size;
        count -= size;
    }
    return 0;
}
#endif

#if WITH_LED_CHIP
int lcd_port_i2c_write(void *context, uint8_t address, const uint8_t *bytes, size_t count)
#else
int lcd_port_i2c_write(void *context, uint8_t, const uint8_t *bytes, size_t count)
#endif
{
    LcdPort &port = portOf(context);
    letSystemRun(port);
    applyClock(port);
#if WITH_LED_CHIP
    if (address == LCD_BACKLIGHT_ADDRESS) {
        port.wire->beginTransmission(address);
        port.wire->write(bytes[0]); /* a register, and its value */
        port.wire->write(bytes[1]);
        return port.wire->endTransmission() != 0;
    }
#endif
#ifdef POLLS_TWI
    if (isWireIdle()) {
        return writePolled(port.address, bytes, count);
    }
#endif
    return writeThroughWire(port, bytes, count);
}
#if WITH_READS

/* A read always follows a write, which has set the clock. */
int lcd_port_i2c_read(void *context, uint8_t, uint8_t *value)
{
    const LcdPort &port = portOf(context);
    if (port.wire->requestFrom(port.address, (uint8_t)1) != 1) {
        return 1;
    }
    *value = (uint8_t)port.wire->read();
    return 0;
}
#endif
