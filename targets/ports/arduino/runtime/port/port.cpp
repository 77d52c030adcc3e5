// #insert notice
#include "lcd_port.h"

#ifdef __AVR__
/* delayMicroseconds takes off up to 24 cycles for a call, which the compiler may have inlined. */
static const uint8_t SHORTFALL_US = 1 + 24000000UL / F_CPU;
#else
/* delayMicroseconds may count the ticks of a timer, of which the first is cut short. */
static const uint8_t SHORTFALL_US = 1;
#endif

/* More than this overflows in delayMicroseconds on a fast AVR. */
static const uint16_t LONGEST_DELAY_US = 8000;

/* A wait of this length comes between two instructions, never within one. */
static const uint16_t LONG_WAIT_US = 1000;

static LcdPort &portOf(void *context)
{
    return *static_cast<LcdPort *>(context);
}

#if WITH_PARALLEL || WITH_I8080
/* Another display may share the pins. */
static void forgetPins(LcdPort &port)
{
    port.drivesLines = false;
#if WITH_PARALLEL
    port.knowsLevels = false;
#endif
}

#endif
/* An ESP8266 serves WiFi, timers and its watchdog only when the sketch yields. A plain yield would
 * crash in a timer's callback. Call this only while the bus is free. */
static void letSystemRun(LcdPort &port)
{
    (void)port;
#ifdef ESP8266
    const uint32_t intervalUs = 20000;
    optimistic_yield(intervalUs);
#if WITH_PARALLEL || WITH_I8080
    forgetPins(port);
#endif
#endif
}

/* Under an RTOS, delay may return a whole millisecond early. */
void lcd_port_delay_us(void *context, uint16_t us)
{
    if (us >= LONG_WAIT_US) {
        letSystemRun(portOf(context));
#if WITH_EPAPER
#ifdef ESP32
        /* A refresh takes seconds, and only delay lets the idle task feed its watchdog. */
        delay((us + 999) / 1000 + 1);
        return;
#endif
#endif
    }
#if defined(__AVR__) && F_CPU <= 20000000UL
    if (us <= 1) {
        return; /* the core takes longer than this to reach the next pin */
    }
#endif
    if (us > LONGEST_DELAY_US) {
        delayMicroseconds(LONGEST_DELAY_US + SHORTFALL_US);
        us -= LONGEST_DELAY_US;
    }
    delayMicroseconds(us + SHORTFALL_US);
}
#if WITH_PINS

static void writePin(uint8_t pin, bool level)
{
    if (pin != LCD_NO_PIN) {
        digitalWrite(pin, level ? HIGH : LOW);
    }
}

/* The first write spares the pin a glitch. Some cores ignore it, as the pin is still an input. */
static void openPin(uint8_t pin, bool level)
{
    if (pin != LCD_NO_PIN) {
        writePin(pin, level);
        pinMode(pin, OUTPUT);
        writePin(pin, level);
    }
}
#endif

// #insert bus
#if WITH_RESET

/* The pin is opened low, by the pulse itself. To open it high would glitch on some cores. */
void lcd_port_set_reset(void *context, bool level)
{
    LcdPort &port = portOf(context);
    if (level) {
        writePin(port.resetPin, true);
    } else {
        openPin(port.resetPin, false);
    }
#if WITH_SAMPLED_IDLE
    if (!level && port.csPin == LCD_NO_PIN) {
        takeBus(port); /* with no CS, only a display in reset does not listen */
        settleClock(port);
        port.spi->endTransaction();
    }
#endif
}
#endif
#if WITH_EPAPER

bool lcd_port_get_busy(void *context)
{
    return digitalRead(portOf(context).busyPin) == HIGH;
}
#endif
#if WITH_BACKLIGHT_PIN

#if WITH_LOW_LIGHT
static const bool LIT_LEVEL = false;
#else
static const bool LIT_LEVEL = true;
#endif

void lcd_port_set_backlight(void *context, bool on)
{
    writePin(portOf(context).backlightPin, on == LIT_LEVEL);
}
#endif

bool LcdPort::claim()
{
    if (isBusy) {
        return false;
    }
    letSystemRun(*this);
    isBusy = true;
    __atomic_signal_fence(__ATOMIC_SEQ_CST);
    driver.context = this; /* the sketch may have copied the object */
#if WITH_PARALLEL || WITH_I8080
    forgetPins(*this);
#endif
    return true;
}

void LcdPort::release()
{
    __atomic_signal_fence(__ATOMIC_SEQ_CST);
    isBusy = false;
}

#if WITH_SHARED_RESET
typedef lcd_status_t StartWith(lcd_t *lcd, void *context, const lcd_options_t *options);

static lcd_status_t passOptions(LcdPort &port, StartWith start)
{
    lcd_options_t options = {};
    options.without_reset = port.resetPin == LCD_NO_PIN;
#if WITH_NEEDS_RESET
    /* This display needs a pulse. Without a pin, it comes from the board's own reset. */
    options.shares_reset = port.sharesReset || options.without_reset;
#else
    options.shares_reset = port.sharesReset;
#endif
    return start(&port.driver, &port, &options);
}

lcd_status_t LcdPort::initWithOptions(lcd_t *, void *context)
{
    return passOptions(portOf(context), lcd_init_with);
}

static lcd_status_t resumeWithOptions(lcd_t *, void *context)
{
    return passOptions(portOf(context), lcd_resume_with);
}

#endif
typedef lcd_status_t Start(lcd_t *lcd, void *context);

/* Inlined, so that a sketch links only the way to start that it uses. */
static inline __attribute__((always_inline)) lcd_status_t startWith(LcdPort &port, Start start)
{
#if WITH_EPAPER
    if (port.resetPin == LCD_NO_PIN || port.busyPin == LCD_NO_PIN) {
        return LCD_ERROR_RANGE;
    }
    pinMode(port.busyPin, INPUT);
#endif
#if WITH_BUSY_FLAG
    if (port.rwPin == LCD_NO_PIN) {
        return LCD_ERROR_RANGE; /* each poll of the busy flag would be a write */
    }
#endif
    openBus(port);
    port.hasBegun = true;
    lcd_status_t status = start(&port.driver, &port);
#if WITH_READS
    uint8_t flags = 0;
#if WITH_PARALLEL
    if (status == LCD_OK && port.rwPin != LCD_NO_PIN) {
#else
    if (status == LCD_OK) {
#endif
        status = lcd_read_status(&port.driver, &flags);
    }
    /* With no controller to pull them low, the data lines all read high. */
    return status == LCD_OK && flags == 0xFF ? (lcd_status_t)LCD_ERROR_TIMEOUT : status;
#else
    return status;
#endif
}

lcd_status_t LcdPort::begin()
{
#if WITH_BACKLIGHT_PIN
    openPin(backlightPin, !LIT_LEVEL);
#endif
#if WITH_SHARED_RESET
    return startWith(*this, init);
#else
    return startWith(*this, lcd_init);
#endif
}

lcd_status_t LcdPort::resume()
{
#if WITH_BACKLIGHT_PIN
    openPin(backlightPin, LIT_LEVEL);
#endif
#if WITH_RESET
    if (resetPin != LCD_NO_PIN) {
        pinMode(resetPin, INPUT_PULLUP); /* it holds the pin high with no glitch */
    }
#endif
#if WITH_SHARED_RESET
    return startWith(*this, resumeWithOptions);
#else
    return startWith(*this, lcd_resume);
#endif
}
#if WITH_SHARED_RESET

lcd_status_t LcdPort::pulseReset()
{
    if (resetPin == LCD_NO_PIN) {
        return LCD_ERROR_RANGE;
    }
    openBus(*this);
    hasBegun = false;
    lcd_pulse_reset(&driver, this);
    return LCD_OK;
}
#endif
