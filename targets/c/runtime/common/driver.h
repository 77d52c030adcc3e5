// #insert banner
#ifndef LCDGEN_LCD_H
#define LCDGEN_LCD_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

// #insert claim_names

// #insert constants

/* What a call returns. */
typedef uint8_t lcd_status_t;
enum {
    LCD_OK = 0,
    LCD_ERROR_RANGE = 1,   /* an argument is out of range; nothing was sent */
    LCD_ERROR_BUS = 2,     /* a port function failed */
    LCD_ERROR_TIMEOUT = 3, /* the controller stayed busy */
    LCD_ERROR_STATE = 4    /* the display is asleep or powered off; nothing was sent */
};

/* One display. The fields are private. */
typedef struct lcd_state {
    void *context;
#if WITH_FAILURES
    lcd_status_t status; /* the first failure of the last call */
#endif
    // #insert bus_state
    // #insert family_state
} lcd_t;

/* Starts the display from any state, and leaves it blank and lit. Call it first.
 * Every port function gets context as its first argument. */
lcd_status_t lcd_init(lcd_t *lcd, void *context);

// #insert family

lcd_status_t lcd_set_display(lcd_t *lcd, bool on);
#if WITH_BACKLIGHT
lcd_status_t lcd_set_backlight(lcd_t *lcd, bool on);
#endif
#if WITH_INVERSION
lcd_status_t lcd_set_invert(lcd_t *lcd, bool on);
#endif
#if WITH_CONTRAST

/* level is 0 to LCD_CONTRAST_MAX. */
lcd_status_t lcd_set_contrast(lcd_t *lcd, int level);
#endif

#if WITH_READY_PORT
/* The port: the driver's only way to the hardware. */
#else
/* The port: the driver's only way to the hardware. Define these functions in your program. */
#endif

/* Waits at least us microseconds. us is never above 16000. */
void lcd_port_delay_us(void *context, uint16_t us);

// #insert bus
#if WITH_RESET

/* Drives the reset pin, which is active low. */
void lcd_port_set_reset(void *context, bool level);
#endif
#if WITH_BACKLIGHT_PIN

void lcd_port_set_backlight(void *context, bool on);
#endif

#ifdef __cplusplus
}
#endif

#endif
