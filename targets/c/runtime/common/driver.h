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

#if WITH_MAPPING || WITH_OFFSETS
/* Private. */
struct lcd_turn {
    uint16_t mode;
    int16_t origin[2];
#if WITH_MAPPING
    int8_t step[2];
    bool swap; /* x runs along the rows */
#endif
};

#endif
/* One display. The fields are private. */
typedef struct lcd_state {
    void *context;
#if WITH_FAILURES
    lcd_status_t status; /* the first failure of the last call */
#endif
#if WITH_ADDRESS
    uint8_t address;
#endif
#if WITH_SOFT_INIT
    const uint16_t *start_steps; /* with a reset pulse, or with the software recovery */
#elif WITH_SHARED_RESET
    bool shares_reset;
#endif
    // #insert bus_state
    // #insert family_state
#if WITH_SETTINGS
    // #insert settings
#endif
} lcd_t;

#if WITH_EPAPER
/* Starts the controller from any state, and leaves the glass as it is. Call it first.
#else
/* Starts the display from any state, and leaves it blank and lit. Call it first.
#endif
 * Every port function gets context as its first argument. */
lcd_status_t lcd_init(lcd_t *lcd, void *context);

#if WITH_EPAPER
/* In place of lcd_init: leaves the controller alone, asleep or not, until the first refresh. That
 * is a full one, as the driver does not know the picture on the glass. */
#else
/* In place of lcd_init: takes over a display that has stayed on, and leaves its picture in sight.
 * The driver does not know that picture, and its settings are those after lcd_init. */
#endif
lcd_status_t lcd_resume(lcd_t *lcd, void *context);
#if WITH_OPTIONS

/* How one display's wiring differs from the spec. What is left zero does not. */
typedef struct {
#if WITH_ADDRESS
    uint8_t address;    /* 7 bits, from 0x08 to 0x77 */
#endif
#if WITH_NEEDS_RESET
    bool without_reset; /* refused: this display needs a reset pulse */
#elif WITH_RESET
    bool without_reset; /* the reset pin is not wired, so the driver recovers by software */
#endif
#if WITH_RESET
    bool shares_reset;  /* displays share the reset line, so only lcd_pulse_reset pulses it */
#endif
} lcd_options_t;

/* As lcd_init and lcd_resume. Options that cannot work give LCD_ERROR_RANGE. */
lcd_status_t lcd_init_with(lcd_t *lcd, void *context, const lcd_options_t *options);
lcd_status_t lcd_resume_with(lcd_t *lcd, void *context, const lcd_options_t *options);
#endif
#if WITH_SHARED_RESET

/* Resets every display on a shared line. Call it for one, and then lcd_init_with for each. */
void lcd_pulse_reset(lcd_t *lcd, void *context);
#endif

// #insert family

#if !WITH_EPAPER
lcd_status_t lcd_set_display(lcd_t *lcd, bool on);
#endif
#if WITH_BACKLIGHT
lcd_status_t lcd_set_backlight(lcd_t *lcd, bool on);
#endif
#if WITH_BACKLIGHT_COLOR

/* Each level is 0 to 255. The backlight has this colour whenever it is on. It starts white. */
#if WITH_BACKPACK
/* Its pins cannot dim, so any level above 0 is full brightness. */
#endif
lcd_status_t lcd_set_backlight_color(lcd_t *lcd, int red, int green, int blue);
#endif
#if WITH_INVERSION
lcd_status_t lcd_set_invert(lcd_t *lcd, bool on);
#endif
#if WITH_CONTRAST

/* level is 0 to LCD_CONTRAST_MAX. */
lcd_status_t lcd_set_contrast(lcd_t *lcd, int level);
#endif
#if WITH_FUNCTIONS

// #insert functions
#endif
#if !WITH_CHARACTER && !WITH_EPAPER

/* Sends an instruction and count parameters as they are. The driver does not keep the effect. */
#if WITH_WORDS
lcd_status_t lcd_send_command(lcd_t *lcd, uint8_t command, const uint16_t *parameters, size_t count);
#else
lcd_status_t lcd_send_command(lcd_t *lcd, uint8_t command, const uint8_t *parameters, size_t count);
#endif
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
#if WITH_EPAPER

/* Returns the level of the BUSY pin, which is an input. If it cannot be read, return LCD_BUSY_LEVEL. */
bool lcd_port_get_busy(void *context);
#endif
#if WITH_BACKLIGHT_PIN

#if WITH_LOW_LIGHT
/* Switches the backlight. Its pin is active low: drive it low for on. */
#endif
void lcd_port_set_backlight(void *context, bool on);
#endif

#ifdef __cplusplus
}
#endif

#endif
