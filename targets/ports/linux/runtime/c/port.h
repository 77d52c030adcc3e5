// #insert notice
/* The Linux port. Open it, and give it to lcd_init as the context. */
#ifndef LCDGEN_LCD_LINUX_H
#define LCDGEN_LCD_LINUX_H

#include "lcd.h"

#ifdef __cplusplus
extern "C" {
#endif

#if WITH_GPIO
/* As gpio_chip: /dev/gpiochip0, even where a Raspberry Pi's header is another chip. */
#define LCD_LINUX_GPIO_CHIP_0 (~0u)

#endif
#if WITH_RESET || WITH_BACKLIGHT_PIN
/* As reset or backlight: the host does not drive it. */
#define LCD_LINUX_NO_PIN (~0u)

#endif
/* Where the display is connected. Pins are line numbers of one GPIO chip. */
typedef struct {
#if WITH_ADDRESS
    unsigned i2c_bus; /* N in /dev/i2c-N */
    uint8_t address;  /* 0 for the driver's */
#endif
#if WITH_SPI
    unsigned spi_bus, chip_select; /* B and C in /dev/spidevB.C */
#endif
#if WITH_GPIO
    unsigned gpio_chip; /* N in /dev/gpiochipN. 0 finds a Raspberry Pi's header, or else chip 0 */
#endif
#if WITH_RS_PIN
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
#if WITH_WORD_READS
    unsigned wr, rd; /* tie /CS to ground */
#elif WITH_I8080
    unsigned wr; /* tie /CS to ground and /RD to the supply */
#endif
#if WITH_PARALLEL || WITH_I8080
    // #insert data_field
#endif
#if WITH_RESET
    unsigned reset;
#endif
#if WITH_EPAPER
    unsigned busy; /* an input */
#endif
#if WITH_BACKLIGHT_PIN
#if WITH_LOW_LIGHT
    unsigned backlight; /* low switches it on */
#else
    unsigned backlight; /* high switches it on */
#endif
#endif
#if WITH_IDLE_EDGE && WITH_RESET
    bool shares_bus; /* a device in another SPI mode is on the bus. The display's CS must be wired */
#endif
#if WITH_BACKLIGHT_PIN
    bool starts_lit; /* opens the backlight on, and not off, for lcd_resume */
#endif
} lcd_linux_wiring_t;

/* An open port. The fields are private. */
typedef struct {
    lcd_linux_wiring_t wiring;
    int bus, control, data, reset, backlight; /* open files, or -1 */
    bool is_reading, leads_with_short_word;
    uint8_t address; /* the one that bus is set to */
    char error[256];
#if WITH_EPAPER
    int busy; /* an open file, or -1 */
#endif
} lcd_linux_t;

#if WITH_ADDRESS
/* Opens the devices. Returns 0, or else -1 with nothing left open. It warns on stderr if Linux
 * runs the bus above LCD_I2C_CLOCK_HZ. */
#else
/* Opens the devices. Returns 0, or else -1 with nothing left open. */
#endif
int lcd_linux_open(lcd_linux_t *port, const lcd_linux_wiring_t *wiring);

void lcd_linux_close(lcd_linux_t *port);
#if WITH_ADDRESS

#define LCD_LINUX_SCAN_SIZE 112 /* the addresses from 0x08 to 0x77 */

/* Lists the addresses that answer on the open port's bus, or that a kernel driver holds. Returns
 * their count. It probes as i2cdetect does, and sends no data. */
size_t lcd_linux_scan(lcd_linux_t *port, uint8_t addresses[LCD_LINUX_SCAN_SIZE]);
#endif

/* The last failure with its remedy, or "" if there was none. Port functions that return nothing
 * report a failure only here. */
const char *lcd_linux_error(const lcd_linux_t *port);

#ifdef __cplusplus
}
#endif

#endif
