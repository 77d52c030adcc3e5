// #insert notice
#include "lcd.h"

#include <string.h>

/* These chips copy constant data to RAM unless they are told to leave it in flash. */
#if defined(__AVR__) || (defined(ARDUINO) && defined(ESP8266))
#ifdef __AVR__
#include <avr/pgmspace.h>
#else
#include <pgmspace.h>
#endif
#define IN_FLASH PROGMEM
#define FLASH_U8(place) pgm_read_byte(place)
#define FLASH_U16(place) pgm_read_word(place)
#define FLASH_U32(place) pgm_read_dword(place)
#define FLASH_COPY(to, from) memcpy_P(to, from, sizeof *(from))
#else
#define IN_FLASH
#define FLASH_U8(place) (*(place))
#define FLASH_U16(place) (*(place))
#define FLASH_U32(place) (*(place))
#define FLASH_COPY(to, from) memcpy(to, from, sizeof *(from))
#endif

/* Left to itself, GCC copies some functions that are better called, and the reverse. */
#ifdef __GNUC__
#define NO_INLINE __attribute__((noinline))
#define ALWAYS_INLINE inline __attribute__((always_inline))
#else
#define NO_INLINE
#define ALWAYS_INLINE
#endif

// #insert constants

/* A sequence is a table of steps. A step has its kind in the top bits, and its value below. */
#define STEP_WAIT_MS 0x40u
#define STEP_COMMAND 0x80u
#define STEP_DATA    0x81u
#define STEP_SYNC    0x82u
#define STEP_RESET   0x83u
#define STEP_BUSY    0x84u

#define WAIT_US(us)        (us)
#if WITH_LONG_STEPS
#define WAIT_MS(ms)        (STEP_WAIT_MS << 8 | (ms))
#else
#define WAIT_MS(ms)        250 * (ms), 250 * (ms), 250 * (ms), 250 * (ms) /* each up to 16000 us */
#endif
#define COMMAND(code)      (STEP_COMMAND << 8 | (code))
#if WITH_WORDS
#define DATA(word)         STEP_DATA << 8, (word)
#else
#define DATA(byte)         (STEP_DATA << 8 | (byte))
#endif
#define SYNC_PULSE(lines)  (STEP_SYNC << 8 | (lines))
#define RESET_LEVEL(level) (STEP_RESET << 8 | (level))
#define WAIT_BUSY          (STEP_BUSY << 8)
#define WAIT_REFRESH       (STEP_BUSY << 8 | 1) /* BUSY must be seen to be active */
#define END_STEPS          0

// #insert tables

// #insert bus

static void wait_us(lcd_t *lcd, uint16_t us)
{
#if WITH_FAILURES
    if (lcd->status == LCD_OK) {
        lcd_port_delay_us(lcd->context, us);
    }
#else
    lcd_port_delay_us(lcd->context, us);
#endif
}

#if WITH_EPAPER
// #insert epaper_busy

#endif
static void run_steps(lcd_t *lcd, const uint16_t *steps)
{
    uint16_t step;
#if WITH_FAILURES
    while (lcd->status == LCD_OK && (step = FLASH_U16(steps++)) != END_STEPS) {
#else
    while ((step = FLASH_U16(steps++)) != END_STEPS) {
#endif
        const uint8_t kind = (uint8_t)(step >> 8);
        if (kind < STEP_COMMAND) {
#if WITH_LONG_STEPS
            do {
#if WITH_SHORT_STEPS
                lcd_port_delay_us(lcd->context, kind < STEP_WAIT_MS ? step : 1000);
#else
                lcd_port_delay_us(lcd->context, 1000);
#endif
            } while (--step > WAIT_MS(0));
#else
            lcd_port_delay_us(lcd->context, step);
#endif
#if WITH_RESET
        } else if (kind == STEP_RESET) {
#if WITH_SOFT_INIT || !WITH_SHARED_RESET
            lcd_port_set_reset(lcd->context, step & 1);
#else
            if (!lcd->shares_reset) {
                lcd_port_set_reset(lcd->context, step & 1);
            }
#endif
#endif
#if WITH_EPAPER
        } else if (kind == STEP_BUSY) {
            wait_while_busy(lcd, step & 1);
#endif
#if WITH_SYNC
        } else if (kind == STEP_SYNC) {
            send_sync(lcd, (uint8_t)step);
#endif
#if WITH_DATA_STEPS && WITH_WORDS
        } else if (kind == STEP_DATA) {
            send_unit(lcd, true, FLASH_U16(steps++));
#elif WITH_DATA_STEPS
        } else if (kind == STEP_DATA) {
            send_unit(lcd, true, (uint8_t)step);
#endif
        } else {
            send_unit(lcd, false, (uint8_t)step);
        }
    }
}

// #insert operations

// #insert family

// #insert start
#if WITH_FUNCTIONS || !WITH_CHARACTER && !WITH_EPAPER

// #insert functions
#endif
#if WITH_BACKLIGHT_PIN

lcd_status_t lcd_set_backlight(lcd_t *lcd, bool on)
{
    lcd_port_set_backlight(lcd->context, on);
    return LCD_OK;
}
#endif
