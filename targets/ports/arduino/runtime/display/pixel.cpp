/* The driver gets one character at a time, as each may wrap. */
static const uint8_t BATCH_BYTES = 1;

// #insert advance
#if WITH_PROPORTIONAL

/* The characters of another width, each as its UTF-8 bytes in one number. */
static const struct {
    uint32_t bytes;
    uint8_t width;
} otherAdvances[] PROGMEM = {
    // #insert other_advances
};

static uint8_t advanceOf(const char *character)
{
    uint32_t bytes = 0;
    while (*character != '\0') {
        bytes = bytes << 8 | (uint8_t)*character++;
    }
    for (const auto &other : otherAdvances) {
        if (pgm_read_dword(&other.bytes) == bytes) {
            return pgm_read_byte(&other.width);
        }
    }
    return ADVANCE;
}
#endif

/* The cursor stops far off the glass, from where an overflow would bring it back. */
static int16_t moved(int16_t position, uint8_t distance)
{
    return position > 0x7FFF - distance ? position : position + distance;
}

/* Draws one character. text has room for a terminator. */
lcd_status_t LcdDisplay::showText(char *text, uint8_t length)
{
    if (length == 0) {
        return LCD_OK;
    }
    text[length] = '\0';
#if WITH_PROPORTIONAL
    const uint8_t advance = advanceOf(text);
#else
    const uint8_t advance = ADVANCE;
#endif
    if (text[0] == '\n' || (wraps_ && cursorX_ > 0 && cursorX_ > width() - advance)) {
        cursorX_ = 0;
        cursorY_ = moved(cursorY_, LCD_FONT_HEIGHT);
    }
    if (text[0] == '\n') {
        return LCD_OK;
    }
    const int16_t x = cursorX_;
    cursorX_ = moved(x, advance);
    lcd_status_t status = LCD_OK;
    if (isOpaque_) {
        status = lcd_fill_rect(driver(), x, cursorY_, advance, LCD_FONT_HEIGHT, background_);
    }
    return status == LCD_OK ? lcd_draw_text(driver(), x, cursorY_, text, textColor_) : status;
}

void LcdDisplay::setCursor(int16_t x, int16_t y)
{
    if (port_.claim()) {
        endCharacter();
        cursorX_ = x;
        cursorY_ = y;
        port_.release();
    }
}

void LcdDisplay::setTextColors(uint16_t color, uint16_t background, bool isOpaque)
{
    if (port_.claim()) {
        endCharacter();
        textColor_ = color;
        background_ = background;
        isOpaque_ = isOpaque;
        port_.release();
    }
}

/* A picture in flash is copied to the stack in pieces of a row. */
static const int16_t PIECE_PIXELS = 32;

/* Calls draw(left, top, pixels, row, column) for each piece, up to the far edges of the glass. */
template <typename Draw>
static bool drawPieces(const LcdDisplay &display, int16_t x, int16_t y, int16_t width,
                       int16_t height, Draw draw)
{
    for (int32_t row = 0; row < height && y + row < display.height(); row++) {
        for (int32_t column = 0; column < width && x + column < display.width();
             column += PIECE_PIXELS) {
            const int16_t pixels = width - column < PIECE_PIXELS ? width - column : PIECE_PIXELS;
            if (!draw(x + column, y + row, pixels, row, column)) {
                return false;
            }
        }
    }
    return true;
}

bool LcdDisplay::drawBitmap_P(int16_t x, int16_t y, int16_t width, int16_t height,
                              const uint8_t *bitmap, uint16_t color)
{
    const auto draw = [&](int16_t left, int16_t top, int16_t count, size_t row, size_t column) {
        uint8_t piece[PIECE_PIXELS / 8];
        memcpy_P(piece, &bitmap[row * ((width + 7u) / 8) + column / 8], (count + 7) / 8);
        return drawBitmap(left, top, count, 1, piece, color);
    };
    return ready() && report(LCD_OK) && drawPieces(*this, x, y, width, height, draw);
}
#if WITH_COLOR

bool LcdDisplay::blit_P(int16_t x, int16_t y, int16_t width, int16_t height, const uint16_t *pixels)
{
    const auto draw = [&](int16_t left, int16_t top, int16_t count, size_t row, size_t column) {
        uint16_t piece[PIECE_PIXELS];
        memcpy_P(piece, &pixels[row * width + column], count * sizeof *piece);
        return blit(left, top, count, 1, piece);
    };
    return ready() && report(LCD_OK) && drawPieces(*this, x, y, width, height, draw);
}
#endif
