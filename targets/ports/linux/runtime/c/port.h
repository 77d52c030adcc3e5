// #insert notice
/* The Linux port. Open it, and give it to lcd_init as the context. */
#ifndef LCD_LINUX_H
#define LCD_LINUX_H

#include "lcd.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Where the display is connected. Pins are line numbers of one GPIO chip. */
typedef struct {
#if WITH_I2C || WITH_PCF8574
    unsigned i2c_bus; /* N in /dev/i2c-N */
    uint8_t address;  /* 0 for LCD_I2C_ADDRESS */
#endif
#if WITH_SPI
    unsigned spi_bus, chip_select; /* B and C in /dev/spidevB.C */
#endif
#if WITH_GPIO
    unsigned gpio_chip; /* N in /dev/gpiochipN */
#endif
#if WITH_SPI || WITH_PARALLEL || WITH_I8080
    unsigned rs; /* register select, also printed as D/C or A0 */
#endif
#if WITH_PARALLEL
    unsigned e;
#if WITH_TWO_CHIPS
    unsigned e2;
#endif
#if WITH_READS
    unsigned rw;
#endif
#endif
#if WITH_I8080
    unsigned wr; /* tie /CS to ground and /RD to the supply */
#endif
#if WITH_PARALLEL || WITH_I8080
    // #insert data_field
#endif
#if WITH_RESET
    unsigned reset;
#endif
#if WITH_BACKLIGHT_PIN
    unsigned backlight; /* high switches it on */
#endif
} lcd_linux_wiring_t;

/* An open port. The fields are private. */
typedef struct {
    lcd_linux_wiring_t wiring;
    int bus, control, data, reset, backlight; /* open files, or -1 */
    bool is_reading;
    char error[256];
} lcd_linux_t;

/* Opens the devices. Returns 0, or else -1 with nothing left open. */
int lcd_linux_open(lcd_linux_t *port, const lcd_linux_wiring_t *wiring);

void lcd_linux_close(lcd_linux_t *port);

/* The last failure with its remedy, or "" if there was none. Port functions that return nothing
 * report a failure only here. */
const char *lcd_linux_error(const lcd_linux_t *port);

#ifdef __cplusplus
}
#endif

#endif
