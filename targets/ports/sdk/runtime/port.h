// #insert notice
/* The SDK_TITLE port. Open it, and give it to lcd_init as the context. */
#ifndef LCDGEN_LCD_SDK_H
#define LCDGEN_LCD_SDK_H

// #insert types

/* This comes last, so that it sees the names that a board's header has taken. */
#include "lcd.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Where the display is connected. */
typedef struct {
    // #insert wiring
    // #insert pin_fields
#if WITH_BACKLIGHT_PIN
    bool starts_lit; /* opens the backlight on, and not off, for lcd_resume */
#endif
} lcd_sdk_wiring_t;

/* An open port. It must last as long as its display is used. The fields are private. */
typedef struct {
    lcd_sdk_wiring_t wiring;
    // #insert state
    bool is_open;
    const char *culprit, *problem;
} lcd_sdk_t;

/* Checks the wiring, and sets up the pins. A wiring that cannot work gives LCD_ERROR_RANGE, and a
 * refusal by the system LCD_ERROR_BUS. A port that did not open moves no pin. */
lcd_status_t lcd_sdk_open(lcd_sdk_t *port, const lcd_sdk_wiring_t *wiring);

/* Gives up the port's place on the bus. The pins keep their levels. */
lcd_status_t lcd_sdk_close(lcd_sdk_t *port);
#if WITH_ADDRESS

#define LCD_SDK_SCAN_SIZE 112 /* the addresses from 0x08 to 0x77 */

/* Lists the addresses that answer on the open port's bus, and returns their count. */
size_t lcd_sdk_scan(lcd_sdk_t *port, uint8_t addresses[LCD_SDK_SCAN_SIZE]);
#endif

/* The last failure with its remedy, and the field of the wiring that it concerns. Both are "" if
 * there was none. */
const char *lcd_sdk_error(const lcd_sdk_t *port);
const char *lcd_sdk_error_field(const lcd_sdk_t *port);

#ifdef __cplusplus
}
#endif

#endif
