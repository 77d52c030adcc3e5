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

/* delay is of no use here: under an RTOS it may return a whole millisecond early. */
void lcd_port_delay_us(void *, uint16_t us)
{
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

static LcdPort &portOf(void *context)
{
    return *static_cast<LcdPort *>(context);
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

void lcd_port_set_reset(void *context, bool level)
{
    writePin(portOf(context).resetPin, level);
}
#endif
#if WITH_BACKLIGHT_PIN

void lcd_port_set_backlight(void *context, bool on)
{
    writePin(portOf(context).backlightPin, on);
}
#endif

void LcdPort::prepare()
{
    driver.context = this; /* the sketch may have copied the object */
#if WITH_PARALLEL || WITH_I8080
    drivesLines = false;   /* another display may share the pins */
#endif
#if WITH_PARALLEL
    knowsLevels = false;
#endif
}

lcd_status_t LcdPort::begin()
{
#if WITH_BUSY_FLAG
    if (rwPin == LCD_NO_PIN) {
        return LCD_ERROR_RANGE; /* each poll of the busy flag would be a write */
    }
#endif
#if WITH_RESET
    openPin(resetPin, true);
#endif
#if WITH_BACKLIGHT_PIN
    openPin(backlightPin, false);
#endif
    openBus(*this);
    prepare();
    hasBegun = true;
#if WITH_READS
    lcd_status_t status = lcd_init(&driver, this);
    uint8_t flags = 0;
#if WITH_PARALLEL
    if (status == LCD_OK && rwPin != LCD_NO_PIN) {
#else
    if (status == LCD_OK) {
#endif
        status = lcd_read_status(&driver, &flags);
    }
    /* With no controller to pull them low, the data lines all read high. */
    return status == LCD_OK && flags == 0xFF ? (lcd_status_t)LCD_ERROR_TIMEOUT : status;
#else
    return lcd_init(&driver, this);
#endif
}
