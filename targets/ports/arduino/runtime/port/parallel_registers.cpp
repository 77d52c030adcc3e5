// #insert times

/* No build of put takes fewer cycles: 6 load the address and the mask, 5 change the register, and 3
 * hold off interrupts. */
static const uint8_t PIN_CYCLES = 14;

/* Waits ns, less the cycles that the code around it is sure to take. */
#define CYCLES(ns) ((1ULL * F_CPU * (ns) + 999999999) / 1000000000)
#define PAUSE(ns, spent) __builtin_avr_delay_cycles(CYCLES(ns) > (spent) ? CYCLES(ns) - (spent) : 0)

/* A pin that the board lacks gets no bit, so that writing it changes nothing. */
static LcdPort::Bit bitOf(uint8_t pin)
{
    if (pin >= NUM_DIGITAL_PINS || digitalPinToPort(pin) == NOT_A_PIN) {
        return {&PORTB, 0};
    }
    return {portOutputRegister(digitalPinToPort(pin)), digitalPinToBitMask(pin)};
}

/* An interrupt may write the same register, so none may come between the read and the write. */
static inline __attribute__((always_inline)) void put(volatile uint8_t *bits, uint8_t mask, bool on)
{
    const uint8_t status = SREG;
    cli();
    uint8_t value = *bits | mask;
    if (!on) {
        value ^= mask;
    }
    *bits = value;
    SREG = status;
}

static inline __attribute__((always_inline)) void put(const LcdPort::Bit &pin, bool level)
{
    put(pin.output, pin.mask, level);
}

/* A port's DDR comes just before its PORT. */
static __attribute__((noinline)) void setDirection(LcdPort &port, bool drives)
{
    for (const LcdPort::Bit &pin : port.dataBits) {
        put(pin.output - 1, pin.mask, drives);
    }
    port.drivesLines = drives;
}

static void openBus(LcdPort &port)
{
    openControls(port);
    port.rsBit = bitOf(port.rsPin);
    port.enableBit = bitOf(port.enablePin);
#if WITH_TWO_CHIPS
    port.enable2Bit = bitOf(port.enable2Pin);
#endif
#if WITH_READS
    port.rwBit = bitOf(port.rwPin);
#endif
    for (uint8_t line = 0; line < sizeof port.dataPins; line++) {
        writePin(port.dataPins[line], false); /* this also ends any PWM */
        port.dataBits[line] = bitOf(port.dataPins[line]);
    }
}

static inline __attribute__((always_inline)) void putRegister(const LcdPort &port, uint8_t levels)
{
    put(port.rsBit, levels & LCD_PIN_RS);
#if WITH_READS
    put(port.rwBit, levels & LCD_PIN_RW);
#endif
}

static void putEnable(const LcdPort &port, uint8_t levels)
{
    put(port.enableBit, levels & LCD_PIN_E);
#if WITH_TWO_CHIPS
    put(port.enable2Bit, levels & LCD_PIN_E2);
#endif
}

static inline __attribute__((always_inline)) void pulseEnable(const LcdPort &port, uint8_t levels)
{
#if WITH_TWO_CHIPS
    putEnable(port, levels);
    PAUSE(PULSE_NS, PIN_CYCLES);
    putEnable(port, 0);
#else
    (void)levels;
    const LcdPort::Bit pin = port.enableBit;
    const uint8_t status = SREG;
    cli();
    const uint8_t low = *pin.output;
    *pin.output = low | pin.mask;
    PAUSE(PULSE_NS, 2);
    *pin.output = low;
    SREG = status;
#endif
}

static inline __attribute__((always_inline)) void putLines(const LcdPort &port, uint8_t value)
{
    put(port.dataBits[0], value & 0x01);
    put(port.dataBits[1], value & 0x02);
    put(port.dataBits[2], value & 0x04);
    put(port.dataBits[3], value & 0x08);
#if !WITH_FOUR_BITS
    put(port.dataBits[4], value & 0x10);
    put(port.dataBits[5], value & 0x20);
    put(port.dataBits[6], value & 0x40);
    put(port.dataBits[7], value & 0x80);
#endif
}

void lcd_port_set_control(void *context, uint8_t levels)
{
    putRegister(portOf(context), levels);
    putEnable(portOf(context), levels);
}

void lcd_port_write_lines(void *context, uint8_t levels, uint8_t byte, uint8_t pulses)
{
    LcdPort &port = portOf(context);
    putRegister(port, levels);
    if (!port.drivesLines) {
        setDirection(port, true);
    }
    do {
#if WITH_FOUR_BITS
        byte = (uint8_t)(byte << 4 | byte >> 4);
#endif
        putLines(port, byte);
        PAUSE(LOW_NS, sizeof port.dataPins * PIN_CYCLES);
        pulseEnable(port, levels);
        PAUSE(HOLD_NS, 4);
    } while (--pulses > 0);
#if !WITH_BUSY_FLAG
    /* Before E rises again, RS and every line are written, and E's own register is read. */
    constexpr uint8_t RETURN_TRIP = (1 + sizeof port.dataPins) * PIN_CYCLES + 12;
    if (levels & LCD_PIN_RS) {
        PAUSE(DATA_NS, RETURN_TRIP);
    } else {
        PAUSE(COMMAND_NS, RETURN_TRIP);
    }
#endif
}
#if WITH_READS

/* The pull-ups make a missing display read as busy. */
void lcd_port_release_data(void *context)
{
    setDirection(portOf(context), false);
    for (const LcdPort::Bit &pin : portOf(context).dataBits) {
        put(pin, true);
    }
}

uint8_t lcd_port_get_data(void *context)
{
    const LcdPort &port = portOf(context);
    uint8_t value = 0;
    for (uint8_t line = sizeof port.dataPins; line-- > 0;) {
        const volatile uint8_t *input = portInputRegister(digitalPinToPort(port.dataPins[line]));
        value = (uint8_t)(value << 1 | ((*input & port.dataBits[line].mask) != 0));
    }
    return value;
}
#endif
