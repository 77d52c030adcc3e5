// #insert notice
/* The driver's way to the pins. A sketch includes lcd_arduino.h, not this file. */
#ifndef LCDGEN_LCD_PORT_H
#define LCDGEN_LCD_PORT_H

#include <Arduino.h>
#if WITH_ADDRESS
#include <Wire.h>
#elif WITH_SPI
#include <SPI.h>
#endif

#include "lcd.h"

/* In place of a pin: a signal that is tied to a fixed level. */
#define LCD_NO_PIN 255

/* One display's wiring and driver. It is the context of the port functions. */
struct LcdPort {
#if WITH_RESET
    __attribute__((always_inline)) /* so that a constant reset pin decides init at build time */
#endif
    // #insert port_constructor

    /* These enclose each use of the driver. claim fails in an interrupt or a callback that has come
     * in between. */
    bool claim();
    void release();

    /* Sets up the pins and the bus, and starts the display. */
    lcd_status_t begin();

    /* The same for a display that has stayed on. */
    lcd_status_t resume();
#if WITH_SHARED_RESET

    void shareReset()
    {
        sharesReset = true;
        init = initWithOptions;
    }
    lcd_status_t pulseReset();
#endif
#if WITH_ADDRESS

    /* Returns false if this board's Wire has no clock at or under hz. */
    bool setClock(uint32_t hz);
#endif

    // #insert pin_fields
#if WITH_ADDRESS
    TwoWire *wire;
    uint8_t address;

    /* From setClock. Behind a pointer, the code costs other sketches nothing. */
    void (*applyChosenClock)(const LcdPort &) = nullptr;
    uint32_t chosenHz = 0;
#elif WITH_SPI
    SPIClass *spi;
#if WITH_DIRECT
#if defined(SPDR) && defined(PCICR)

    /* Where each pin is in the chip's registers. begin looks them up. */
    struct Toggle {
        volatile uint8_t *input;
        uint8_t mask;
    };
    Toggle csToggle = {}, rsToggle = {};
#endif
#endif
#else

    /* What the pins hold, so that only changes are written. */
#if WITH_WORDS
    uint16_t lines = 0;
#else
    uint8_t lines = 0;
#endif
    bool drivesLines = false;
#endif
#if WITH_PARALLEL
    uint8_t levels = 0;
    bool knowsLevels = false;
#ifdef LCD_PORT_WRITES_LINES

    /* Where each pin is in the chip's registers. begin looks them up. */
    struct Bit {
        volatile uint8_t *output;
        uint8_t mask;
    };
    Bit rsBit, enableBit, dataBits[sizeof dataPins];
#if WITH_TWO_CHIPS
    Bit enable2Bit;
#endif
#if WITH_READS
    Bit rwBit;
#endif
#endif
#endif

#if WITH_SHARED_RESET
    bool sharesReset = false;

    /* Behind a pointer, the software recovery costs nothing where the reset pin is the display's own. */
    static lcd_status_t initWithOptions(lcd_t *lcd, void *context);
    lcd_status_t (*init)(lcd_t *, void *) = resetPin == LCD_NO_PIN ? initWithOptions : lcd_init;

#endif
    bool hasBegun = false;
    volatile bool isBusy = false;
    lcd_t driver = {};
};

#endif
