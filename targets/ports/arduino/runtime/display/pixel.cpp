/* The driver gets some words at a time, so that an opaque line is few windows. */
static const uint8_t BATCH_BYTES = 24;

/* The cursor stops far off the glass, from where an overflow would bring it back. */
static int16_t moved(int16_t position, int16_t distance)
{
    return position > 0x7FFF - distance ? position : position + distance;
}

static char *nextCharacter(char *text)
{
    const uint8_t lead = *text++;
    uint8_t missing = lead < 0xC0 ? 0 : lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
    for (; missing > 0 && (*text & 0xC0) == 0x80; missing--) {
        text++;
    }
    return text;
}

/* The width of the text up to end. */
static int16_t widthUpTo(const char *text, char *end, const lcd_style_t &style)
{
    const char next = *end;
    *end = '\0';
    const int16_t width = lcd_label_width(text, &style);
    *end = next;
    return width;
}

/* Draws text at the cursor, a line at a time. text has room for a terminator. */
lcd_status_t LcdDisplay::showText(char *text, uint8_t length)
{
    text[length] = '\0';
    lcd_status_t status = LCD_OK;
    while (*text != '\0' && status == LCD_OK) {
        char *end = text;
        while (*end != '\0' && *end != '\n') {
            end++;
        }
        int16_t advance = widthUpTo(text, end, style_);
        if (wraps_ && cursorX_ > width() - advance) {
            /* Only what fits is drawn now. A character at the left edge always does. */
            char *const last = end;
            for (end = text, advance = 0; end != last;) {
                char *const next = nextCharacter(end);
                const int16_t step = widthUpTo(end, next, style_);
                const int16_t x = moved(cursorX_, advance);
                if (x > 0 && x > width() - step) {
                    break;
                }
                advance = moved(advance, step);
                end = next;
            }
        }
        const char next = *end;
        *end = '\0';
        status = lcd_draw_label(driver(), cursorX_, cursorY_, text, &style_);
        cursorX_ = moved(cursorX_, advance);
        *end = next;
        if (next != '\0') {
            cursorX_ = 0;
            cursorY_ = moved(cursorY_, lcd_line_height(&style_));
        }
        text = next == '\n' ? end + 1 : end;
    }
    return status;
}

/* Starts a change to how print draws. If it succeeds, the port must be released. */
bool LcdDisplay::endText()
{
    if (!port_.claim()) {
        return false;
    }
    endCharacter();
    return true;
}

void LcdDisplay::setCursor(int16_t x, int16_t y)
{
    if (endText()) {
        cursorX_ = x;
        cursorY_ = y;
        port_.release();
    }
}

void LcdDisplay::setTextColors(uint16_t color, uint16_t background, bool isOpaque)
{
    if (endText()) {
        style_.color = color;
        style_.background = background;
        style_.opaque = isOpaque;
        port_.release();
    }
}

void LcdDisplay::setTextSize(uint8_t scale)
{
    if (endText()) {
        style_.scale = scale < LCD_SCALE_MAX ? scale : LCD_SCALE_MAX;
        port_.release();
    }
}

void LcdDisplay::setFont(const struct lcd_font *font)
{
    if (endText()) {
        style_.font = font;
        port_.release();
    }
}
