/* Most cores round a clock up, or ignore one that they do not know. safeClock gives the fastest
 * rate that is not above hz and that this core keeps to, or 0 if there is none. */
#if defined(__AVR__) && !defined(ARDUINO_ARCH_MEGAAVR)
/* An AVR divides its own clock by an even number from 16 to 526. */
static constexpr uint32_t dividedClock(uint32_t divisor)
{
    return divisor > 526 ? 0 : F_CPU / (divisor < 16 ? 16 : divisor);
}

static constexpr uint32_t safeClock(uint32_t hz)
{
    return dividedClock(((F_CPU - 1) / (2 * hz) + 1) * 2);
}
#elif defined(ESP32) || defined(ESP8266) || defined(ARDUINO_ARCH_RP2040)
/* These count ticks, and drop what is left over. A period of whole half microseconds leaves none. */
static constexpr uint32_t safeClock(uint32_t hz)
{
    return hz < 1000 ? 0 : 2000000 / ((2000000 - 1) / hz + 1);
}
#else
#if defined(ARDUINO_ARCH_STM32) || defined(ARDUINO_ARCH_MEGAAVR) || \
    defined(ARDUINO_ARCH_RENESAS) || defined(ARDUINO_ARCH_SAMD)
static const uint32_t SLOWEST_HZ = 100000;
#else
static const uint32_t SLOWEST_HZ = 1; /* not known */
#endif

/* The standard rates. */
static constexpr uint32_t safeClock(uint32_t hz)
{
    return hz >= 1000000 ? 1000000 : hz >= 400000 ? 400000 : hz >= 100000 ? 100000
         : hz >= SLOWEST_HZ ? hz : 0;
}
#endif

static const uint32_t CLOCK_HZ = safeClock(LCD_I2C_CLOCK_HZ);
static_assert(CLOCK_HZ > 0,
              "This board's Wire cannot run as slowly as the spec asks. Raise bus.clock in the spec.");

bool LcdPort::setClock(uint32_t hz)
{
    const uint32_t safeHz = hz == 0 ? 0 : safeClock(hz < LCD_I2C_CLOCK_HZ ? hz : LCD_I2C_CLOCK_HZ);
    if (safeHz == 0) {
        return false;
    }
    chosenHz = safeHz;
    applyChosenClock = [](const LcdPort &port) { port.wire->setClock(port.chosenHz); };
    return true;
}

/* Another device's library may have changed the clock since the last transfer. */
static void applyClock(const LcdPort &port)
{
    if (port.applyChosenClock) {
        port.applyChosenClock(port);
    } else {
        port.wire->setClock(CLOCK_HZ);
    }
}
