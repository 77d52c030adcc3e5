// #insert notice
#include "lcd_arduino.h"

/* Starts begin or resume. If it succeeds, report must follow. */
bool LcdDisplay::startAfresh()
{
    if (!port_.claim()) {
        return refuse();
    }
#if WITH_UTF8
    partialLength_ = missing_ = 0;
#endif
#if !WITH_CHARACTER
    cursorX_ = cursorY_ = 0;
    style_ = {};
    style_.color = 0xFFFF;
    wraps_ = true;
#endif
    return true;
}

bool LcdDisplay::begin()
{
    return startAfresh() && report(port_.begin());
}

bool LcdDisplay::resume()
{
    return startAfresh() && report(port_.resume());
}
#if WITH_BANDS

bool LcdDisplay::startBands(void (*first)(lcd_t *))
{
    if (!ready()) {
        return false;
    }
    first(driver());
    bandX_ = cursorX_;
    bandY_ = cursorY_;
    bandStyle_ = style_;
    return report(LCD_OK);
}

bool LcdDisplay::nextBand()
{
    if (!ready()) {
        return false;
    }
    const bool hasMore = lcd_next_band(driver());
    cursorX_ = bandX_;
    cursorY_ = bandY_;
    style_ = bandStyle_;
    return report(lcd_band_status(driver())) && hasMore;
}
#endif
#if WITH_SHARED_RESET

bool LcdDisplay::pulseReset()
{
    return port_.claim() ? report(port_.pulseReset()) : refuse();
}
#endif

#if WITH_ADDRESS
bool LcdDisplay::setClock(uint32_t hz)
{
    return port_.claim() ? report(port_.setClock(hz) ? LCD_OK : LCD_ERROR_RANGE) : refuse();
}

#endif
bool LcdDisplay::refuse()
{
    status_ = LCD_ERROR_STATE;
    return false;
}

/* Starts each call of the driver. If it succeeds, report must follow. */
bool LcdDisplay::ready()
{
    if (!port_.hasBegun || !port_.claim()) {
        return refuse();
    }
#if WITH_UTF8
    endCharacter();
#endif
    return true;
}

bool LcdDisplay::report(lcd_status_t status)
{
    status_ = status;
    port_.release();
    return status == LCD_OK;
}
#if WITH_UTF8

/* A character that was cut short shows as the fallback, where it was printed. */
void LcdDisplay::endCharacter()
{
    const uint8_t length = partialLength_;
    partialLength_ = missing_ = 0;
    if (length > 0) {
        showText(partial_, length);
    }
}
#endif

#if WITH_CHARACTER
/* The driver gets whole rows, so that it can batch them. */
static const uint8_t BATCH_BYTES = 2 * LCD_COLUMNS;

/* text has room for a terminator. */
lcd_status_t LcdDisplay::showText(char *text, uint8_t length)
{
    text[length] = '\0';
    return length == 0 ? (lcd_status_t)LCD_OK : lcd_print(driver(), text);
}
#else
// #insert pixel
#endif

size_t LcdDisplay::write(const uint8_t *bytes, size_t count)
{
    if (!port_.hasBegun || !port_.claim()) {
        refuse();
        setWriteError();
        return 0;
    }
#if WITH_UTF8
    char text[BATCH_BYTES + 4]; /* a batch ends with a whole character, and a terminator */
    uint8_t length = partialLength_;
    uint8_t missing = missing_;
    uint8_t start = 0; /* of the last character */
    memcpy(text, partial_, sizeof partial_);
    partialLength_ = missing_ = 0;
#else
    char text[BATCH_BYTES + 1];
    uint8_t length = 0;
#endif
    lcd_status_t status = LCD_OK;
    for (const uint8_t *const end = bytes + count; bytes != end && status == LCD_OK;) {
        const uint8_t value = *bytes++;
#if WITH_UTF8
        if ((int8_t)value >= ' ' && length < BATCH_BYTES) { /* the usual case: printable ASCII */
            missing = 0;
            text[length++] = (char)value;
            continue;
        }
        if (missing > 0 && (value & 0xC0) == 0x80) {
            missing--;
            text[length++] = (char)value;
            continue;
        }
        missing = value < 0xC0 ? 0 : value < 0xE0 ? 1 : value < 0xF0 ? 2 : 3;
#endif
#if WITH_CHARACTER && WITH_UTF8
        if (length >= BATCH_BYTES) {
            status = showText(text, length);
            length = 0;
        }
        start = length;
        text[length++] = value == '\0' ? '\b' : (char)value; /* to the driver, '\b' is glyph 0 */
#else
        const bool isText = value != '\0' && value != '\r';
        if (length >= BATCH_BYTES || !isText) {
            status = showText(text, length);
            length = 0;
        }
        if (isText) {
#if WITH_UTF8
            start = length;
#endif
            text[length++] = (char)value;
#if WITH_CHARACTER
        } else if (value != '\r' && status == LCD_OK) {
            status = lcd_write(driver(), bytes - 1, 1);
#endif
        }
#endif
    }
#if WITH_UTF8
    const uint8_t waiting = missing > 0 ? length - start : 0;
    length -= waiting;
    memcpy(partial_, &text[length], waiting);
#endif
    if (status == LCD_OK) {
        status = showText(text, length);
    }
#if WITH_UTF8
    if (status == LCD_OK) {
        partialLength_ = waiting;
        missing_ = missing;
    }
#endif
    if (!report(status)) {
        setWriteError();
        return 0;
    }
    return count;
}
