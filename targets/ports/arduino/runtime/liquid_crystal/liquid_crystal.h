// #insert notice
#if WITH_PARALLEL
/* Stands in for LiquidCrystal.h. Bytes go to the controller as they are, in its memory's order. */
#else
/* Stands in for LiquidCrystal_I2C.h. Bytes go to the controller as they are, in its memory's order. */
#endif
#ifndef LCDGEN_LCD_LIQUID_CRYSTAL_H
#define LCDGEN_LCD_LIQUID_CRYSTAL_H

#if WITH_COMMON_PREFIX
/* Many sketches have constants of their own by these names, so the driver's end with this file. To
 * keep them, or to use both classes, include lcd_arduino.h first. */
#ifndef LCDGEN_LCD_H
#define LCDGEN_RESTORES_NAMES
// #insert save_names
#endif

#endif
#include "lcd_port.h"

/* The names that sketches pass to command and begin. */
// #insert instruction_names

#if WITH_PCF8574
/* NewLiquidCrystal's names. A sketch that has its own first says: #define POSITIVE POSITIVE */
#ifndef LCDGEN_CHECKED
#if defined(POSITIVE) || defined(NEGATIVE)
enum t_backlightPol : uint8_t {};
#else
enum t_backlightPol : uint8_t { POSITIVE, NEGATIVE };
#endif

/* Inlined, so that the compiler sees the sketch's constants. */
#define LCDGEN_CHECKED inline __attribute__((always_inline))
#endif

#endif
class LcdLiquidCrystal : public Print {
public:
    // #insert constructors

    /* Returns false if no display answers. It also does for a size that the spec's set-up cannot
     * address: then the glass says so, and shows nothing else. Characters always have 5x8 dots. */
    bool begin(uint8_t columns, uint8_t rows, uint8_t characterSize = 0);

    void clear();
    void home();
    void setCursor(uint8_t column, uint8_t row);
    void setRowOffsets(int first, int second, int third, int fourth);

    void display();
    void noDisplay();
    void cursor();
    void noCursor();
    void blink();
    void noBlink();
    void scrollDisplayLeft();
    void scrollDisplayRight();
    void leftToRight();
    void rightToLeft();
    void autoscroll();
    void noAutoscroll();

    /* Call setCursor or clear before the next text. */
    void createChar(uint8_t slot, const uint8_t dots[]);

    void command(uint8_t value) { send(false, value); }
    size_t write(uint8_t value) override { return send(true, value); }
    // #insert write_numbers
#if WITH_PCF8574

    void backlight() { setBacklight(1); }
    void noBacklight() { setBacklight(0); }
    void setBacklight(uint8_t level);
    bool getBacklight() const { return isLit_; }

    bool begin() { return begin(columns_, rows_); }
    bool init(TwoWire &wire = Wire);

    /* Lowers Wire's clock from the spec's. Returns false if the board has none at or under hz. */
    bool setClock(uint32_t hz) { return port_.setClock(hz); }

    /* dots is in PROGMEM. */
    void createChar(uint8_t slot, const char *dots);

    void cursor_on() { cursor(); }
    void cursor_off() { noCursor(); }
    void blink_on() { blink(); }
    void blink_off() { noBlink(); }
    void on() { setPower(true); }
    void off() { setPower(false); }
    void moveCursorLeft();
    void moveCursorRight();
    void load_custom_character(uint8_t slot, const uint8_t *dots) { createChar(slot, dots); }
    void printstr(const char *text) { print(text); }
#endif

private:
    bool refuse();
    bool ensureBegun();
    bool ready();
    bool report(lcd_status_t status);
    bool send(bool isData, uint8_t value);
    void change(uint8_t &instruction, uint8_t mask, bool on);
#if WITH_PCF8574
    void setPower(bool on);

    // #insert backpack_checks
#endif

    LcdPort port_;
#if WITH_PARALLEL
    /* Wired by the sketch, but of no use to the driver: R/W, and DB0 to DB3. They are held low. */
    uint8_t sparePins_[5];
#endif
    uint8_t columns_ = LCD_COLUMNS, rows_ = LCD_ROWS;
    uint8_t rowOffsets_[4] = {};
    uint8_t entryMode_ = 0, displayControl_ = 0;
    bool isRefused_ = false, hasFailed_ = false;
#if WITH_PCF8574
    bool isLit_ = true, namesPins_ = false;
#endif
};

/* With two such headers in a sketch, the first gets the usual name. */
#if WITH_PARALLEL
#ifndef LCDGEN_HAS_LIQUID_CRYSTAL
#define LCDGEN_HAS_LIQUID_CRYSTAL
class LiquidCrystal : public LcdLiquidCrystal {
public:
    using LcdLiquidCrystal::LcdLiquidCrystal;
};
#endif
#else
#ifndef LCDGEN_HAS_LIQUID_CRYSTAL_I2C
#define LCDGEN_HAS_LIQUID_CRYSTAL_I2C
class LiquidCrystal_I2C : public LcdLiquidCrystal {
public:
    using LcdLiquidCrystal::LcdLiquidCrystal;
};
#endif
#endif
#if WITH_COMMON_PREFIX

#ifdef LCDGEN_RESTORES_NAMES
#undef LCDGEN_RESTORES_NAMES
// #insert restore_names
#endif
#endif

#endif
