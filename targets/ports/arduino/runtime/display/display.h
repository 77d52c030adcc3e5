// #insert notice
#ifndef LCDGEN_LCD_ARDUINO_H
#define LCDGEN_LCD_ARDUINO_H

#include "lcd_port.h"

/* One display. Each method is the function of the same name in lcd.h, which describes it. A method
 * returns false if it fails, and lastError then says why. */
class LcdDisplay : public Print {
public:
#if WITH_RESET
    __attribute__((always_inline)) /* as the port's constructor is */
#endif
    // #insert display_constructor

#if WITH_EPAPER
    /* Starts the controller, and leaves the glass as it is. Returns false if BUSY stays active. */
#elif WITH_ADDRESS || WITH_READS
    /* Starts the display, and leaves it blank and lit. Returns false if no display answers. */
#else
    /* Starts the display, and leaves it blank and lit. Nothing answers on this bus, so a missing
     * display goes unnoticed. */
#endif
    bool begin();

    /* In place of begin: takes over a display that has stayed on, and leaves its picture in sight. */
    bool resume();
#if WITH_SHARED_RESET

    /* For displays on one reset line: call shareReset for each, pulseReset for one, and then begin
     * for each. */
    void shareReset() { port_.shareReset(); }
    bool pulseReset();
#endif

    /* LCD_OK, or the LCD_ERROR_* of the last call. A call fails with LCD_ERROR_STATE before begin,
     * and in an interrupt or a timer's callback that comes during another call. */
    lcd_status_t lastError() const { return status_; }
#if WITH_ADDRESS

    /* Each transfer sets Wire's clock, and leaves it set. This lowers it from the spec's, for a slow
     * device on the same bus. Returns false if the board has no clock at or under hz. */
    bool setClock(uint32_t hz);
#endif

    // #insert family

#if !WITH_EPAPER
    bool setDisplay(bool on) { return ready() && report(lcd_set_display(driver(), on)); }
#endif
#if WITH_BACKLIGHT
    bool setBacklight(bool on) { return ready() && report(lcd_set_backlight(driver(), on)); }
#endif
#if WITH_BACKLIGHT_COLOR
    /* Each level is 0 to 255. The backlight has this colour whenever it is on. */
    bool setBacklightColor(int red, int green, int blue)
    {
        return ready() && report(lcd_set_backlight_color(driver(), red, green, blue));
    }
#endif
#if WITH_INVERSION
    bool setInvert(bool on) { return ready() && report(lcd_set_invert(driver(), on)); }
#endif
#if WITH_CONTRAST
    bool setContrast(int level) { return ready() && report(lcd_set_contrast(driver(), level)); }
#endif
#if WITH_FUNCTIONS

    // #insert functions
#endif

#if WITH_UTF8
    /* What print and println call. Text is UTF-8, and a character may be split between calls.
#else
    /* What print and println call. Each byte is a character code.
#endif
#if WITH_CHARACTER
     * '\n' starts the next row, '\r' is ignored, and the bytes 0 to 7 are the codes of glyphs. */
#else
     * '\n' starts the next line at the left edge, and '\r' is ignored. */
#endif
    size_t write(const uint8_t *bytes, size_t count) override;
    size_t write(uint8_t value) override { return write(&value, 1); }
    // #insert write_numbers
#if WITH_LVGL

    /* The C driver, for lcd_lvgl_create. Call begin first. */
    lcd_t *driver() { return &port_.driver; }
#endif

private:
#if !WITH_LVGL
    lcd_t *driver() { return &port_.driver; }
#endif
    bool startAfresh();
#if WITH_BANDS
    bool startBands(void (*first)(lcd_t *));
#endif
    bool ready();
    bool report(lcd_status_t status);
    bool refuse();
    lcd_status_t showText(char *text, uint8_t length);
#if WITH_UTF8
    void endCharacter();
#endif
#if !WITH_CHARACTER
    bool endText();
    void setTextColors(uint16_t color, uint16_t background, bool isOpaque);
#endif

    LcdPort port_;
    lcd_status_t status_ = LCD_OK;
#if WITH_UTF8
    char partial_[4] = {}; /* the start of a character whose other bytes are still to come */
    uint8_t partialLength_ = 0;
    uint8_t missing_ = 0;
#endif
#if !WITH_CHARACTER
    int16_t cursorX_ = 0, cursorY_ = 0;
    lcd_style_t style_ = {};
    bool wraps_ = true;
#endif
#if WITH_BANDS
    int16_t bandX_ = 0, bandY_ = 0; /* with bandStyle_, how each band starts */
    lcd_style_t bandStyle_ = {};
#endif
};

#endif
