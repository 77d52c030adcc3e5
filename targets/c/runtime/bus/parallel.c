#if WITH_AVR_PORT
#ifdef __AVR__
#include "lcd_avr.h" /* the same functions on fixed pins, with waits counted in CPU cycles */
#else
// #insert parallel_pins
#endif
#else
// #insert parallel_pins
#endif
#if WITH_BUSY_FLAG

#define NO_ANSWER 0xFF /* with no controller to pull them low, the data lines all read high */

/* Sets the status to whether a display is there. */
static void probe(lcd_t *lcd)
{
    lcd->status = sample_register(lcd, false) == NO_ANSWER ? LCD_ERROR_TIMEOUT : LCD_OK;
}

/* Polls the busy flag. Returns false once the call has failed. */
static bool await_ready(lcd_t *lcd)
{
    if (lcd->status != LCD_OK) {
        return false;
    }
    for (uint32_t polls = 0; polls < POLL_LIMIT; polls++) {
        if (!(sample_register(lcd, false) & BUSY_FLAG)) {
            return true;
        }
    }
    lcd->status = LCD_ERROR_TIMEOUT;
    return false;
}
#endif

static void send_unit(lcd_t *lcd, bool is_data, uint8_t byte)
{
#if WITH_BUSY_FLAG
    if (await_ready(lcd)) {
        drive_register(lcd, is_data, byte);
    }
#else
    drive_register(lcd, is_data, byte);
#endif
}
#if WITH_READS

static uint8_t receive_unit(lcd_t *lcd, bool is_data)
{
#if WITH_BUSY_FLAG
    if (lcd->status != LCD_OK || (is_data && !await_ready(lcd))) {
        return 0;
    }
    return sample_register(lcd, is_data);
#else
    const uint8_t byte = sample_register(lcd, is_data);
    if (is_data) {
        lcd_port_delay_us(lcd->context, DATA_WAIT_US);
    }
    return byte;
#endif
}
#endif
