// #insert notice
#include "lcd_arduino.h"

bool LcdDisplay::begin()
{
#if WITH_UTF8
    partialLength_ = missing_ = 0;
#endif
#if !WITH_CHARACTER
    cursorX_ = cursorY_ = 0;
    setTextColor(0xFFFF);
    wraps_ = true;
#endif
    return report(port_.begin());
}

bool LcdDisplay::report(lcd_status_t status)
{
    status_ = status;
    return status == LCD_OK;
}

/* Precedes each call of the driver. */
bool LcdDisplay::ready()
{
    if (!port_.hasBegun) {
        return report(LCD_ERROR_STATE);
    }
#if WITH_UTF8
    endCharacter();
#endif
    port_.prepare();
    return true;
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
static const uint8_t GLYPH_CODES = 8;

/* text has room for a terminator. */
bool LcdDisplay::showText(char *text, uint8_t length)
{
    text[length] = '\0';
    return length == 0 || (ready() && report(lcd_print(driver(), text)));
}
#else
// #insert pixel
#endif

size_t LcdDisplay::write(const uint8_t *bytes, size_t count)
{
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
    bool isGood = ready() && report(LCD_OK);
    for (size_t at = 0; at < count && isGood; at++) {
        const uint8_t value = bytes[at];
#if WITH_UTF8
        if (missing > 0 && (value & 0xC0) == 0x80) {
            missing--;
            text[length++] = (char)value;
            continue;
        }
        missing = value < 0xC0 ? 0 : value < 0xE0 ? 1 : value < 0xF0 ? 2 : 3;
#endif
#if WITH_CHARACTER
        const bool isText = value >= GLYPH_CODES && value != '\r';
#else
        const bool isText = value != '\0' && value != '\r';
#endif
        if (length >= BATCH_BYTES || !isText) {
            isGood = showText(text, length);
            length = 0;
        }
        if (isText) {
#if WITH_UTF8
            start = length;
#endif
            text[length++] = (char)value;
#if WITH_CHARACTER
        } else if (value != '\r') {
            isGood = isGood && writeCode(value);
#endif
        }
    }
#if WITH_UTF8
    const uint8_t waiting = missing > 0 ? length - start : 0;
    length -= waiting;
    memcpy(partial_, &text[length], waiting);
#endif
    if (!isGood || !showText(text, length)) {
        setWriteError();
        return 0;
    }
#if WITH_UTF8
    partialLength_ = waiting;
    missing_ = missing;
#endif
    return count;
}
