// #insert notice
#include "lcd.h"

#include <string.h>

/* An AVR copies constant data to RAM unless it is told to leave it in flash. */
#ifdef __AVR__
#include <avr/pgmspace.h>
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

// #insert constants

/* A sequence is a table of steps. A step has its kind in the top bits, and its value below. */
#define STEP_WAIT_MS 0x4000u
#define STEP_COMMAND 0x8000u
#define STEP_DATA 0x8100u
#define STEP_SYNC 0x8200u
#define STEP_RESET 0x8300u
#define WAIT_US(us) (us)
#define WAIT_MS(ms) (STEP_WAIT_MS | (ms))
#define COMMAND(code) (STEP_COMMAND | (code))
#if WITH_WORDS
#define DATA(word) STEP_DATA, (word)
#else
#define DATA(byte) (STEP_DATA | (byte))
#endif
#define SYNC_PULSE(lines) (STEP_SYNC | (lines))
#define RESET_LEVEL(level) (STEP_RESET | (level))
#define END_STEPS 0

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

static void run_steps(lcd_t *lcd, const uint16_t *steps)
{
    uint16_t step;
#if WITH_FAILURES
    while (lcd->status == LCD_OK && (step = FLASH_U16(steps++)) != END_STEPS) {
#else
    while ((step = FLASH_U16(steps++)) != END_STEPS) {
#endif
        if (step < STEP_WAIT_MS) {
            lcd_port_delay_us(lcd->context, step);
        } else if (step < STEP_COMMAND) {
            for (; step > STEP_WAIT_MS; step--) {
                lcd_port_delay_us(lcd->context, 1000);
            }
#if WITH_RESET
        } else if (step >= STEP_RESET) {
            lcd_port_set_reset(lcd->context, step != STEP_RESET);
#endif
#if WITH_SYNC
        } else if (step >= STEP_SYNC) {
            send_sync(lcd, (uint8_t)step);
#endif
#if WITH_WORDS
        } else if (step == STEP_DATA) {
            send_unit(lcd, true, FLASH_U16(steps++));
        } else {
            send_unit(lcd, false, (uint8_t)step);
#else
        } else {
            send_unit(lcd, step >= STEP_DATA, (uint8_t)step);
#endif
        }
    }
}

// #insert operations

// #insert family
#if WITH_BACKLIGHT_PIN

lcd_status_t lcd_set_backlight(lcd_t *lcd, bool on)
{
    lcd_port_set_backlight(lcd->context, on);
    return LCD_OK;
}
#endif
