int16_t width() const { return lcd_width(&port_.driver); }
int16_t height() const { return lcd_height(&port_.driver); }
#if !WITH_UNBUFFERED
bool setRotation(int turns) { return ready() && report(lcd_set_rotation(driver(), turns)); }
#endif

bool fill(uint16_t color) { return ready() && report(lcd_fill(driver(), color)); }
bool fillRect(int16_t x, int16_t y, int16_t width, int16_t height, uint16_t color)
{
    return ready() && report(lcd_fill_rect(driver(), x, y, width, height, color));
}
#if !WITH_UNBUFFERED
bool drawPixel(int16_t x, int16_t y, uint16_t color)
{
    return ready() && report(lcd_draw_pixel(driver(), x, y, color));
}
bool drawLine(int16_t x0, int16_t y0, int16_t x1, int16_t y1, uint16_t color)
{
    return ready() && report(lcd_draw_line(driver(), x0, y0, x1, y1, color));
}
bool drawRect(int16_t x, int16_t y, int16_t width, int16_t height, uint16_t color)
{
    return ready() && report(lcd_draw_rect(driver(), x, y, width, height, color));
}
bool drawCircle(int16_t x, int16_t y, int16_t radius, uint16_t color)
{
    return ready() && report(lcd_draw_circle(driver(), x, y, radius, color));
}
bool fillCircle(int16_t x, int16_t y, int16_t radius, uint16_t color)
{
    return ready() && report(lcd_fill_circle(driver(), x, y, radius, color));
}
bool drawRoundRect(int16_t x, int16_t y, int16_t width, int16_t height, int16_t radius,
                   uint16_t color)
{
    return ready() && report(lcd_draw_round_rect(driver(), x, y, width, height, radius, color));
}
bool fillRoundRect(int16_t x, int16_t y, int16_t width, int16_t height, int16_t radius,
                   uint16_t color)
{
    return ready() && report(lcd_fill_round_rect(driver(), x, y, width, height, radius, color));
}
bool drawTriangle(int16_t x0, int16_t y0, int16_t x1, int16_t y1, int16_t x2, int16_t y2,
                  uint16_t color)
{
    return ready() && report(lcd_draw_triangle(driver(), x0, y0, x1, y1, x2, y2, color));
}
bool fillTriangle(int16_t x0, int16_t y0, int16_t x1, int16_t y1, int16_t x2, int16_t y2,
                  uint16_t color)
{
    return ready() && report(lcd_fill_triangle(driver(), x0, y0, x1, y1, x2, y2, color));
}
#endif
bool drawText(int16_t x, int16_t y, const char *text, uint16_t color)
{
    return ready() && report(lcd_draw_text(driver(), x, y, text, color));
}
bool drawLabel(int16_t x, int16_t y, const char *text, const lcd_style_t &style)
{
    return ready() && report(lcd_draw_label(driver(), x, y, text, &style));
}
static int16_t labelWidth(const char *text, const lcd_style_t &style)
{
    return lcd_label_width(text, &style);
}
#if WITH_IMAGES

/* The spec's images. */
bool drawImage(int16_t x, int16_t y, const lcd_image_t *image)
{
    return ready() && report(lcd_draw_image(driver(), x, y, image));
}
bool drawMask(int16_t x, int16_t y, const lcd_image_t *image, uint16_t color)
{
    return ready() && report(lcd_draw_mask(driver(), x, y, image, color));
}
#endif
#if !WITH_UNBUFFERED

/* Pictures in RAM. The methods that end in _P take them from PROGMEM. */
bool drawBitmap(int16_t x, int16_t y, int16_t width, int16_t height, const uint8_t *bitmap,
                uint16_t color)
{
    return ready() && report(lcd_draw_bitmap(driver(), x, y, width, height, bitmap, color));
}
bool drawBitmap_P(int16_t x, int16_t y, int16_t width, int16_t height, const uint8_t *bitmap,
                  uint16_t color)
{
    return ready() && report(lcd_draw_bitmap_P(driver(), x, y, width, height, bitmap, color));
}
#endif
#if WITH_COLOR
bool blit(int16_t x, int16_t y, int16_t width, int16_t height, const uint16_t *pixels)
{
    return ready() && report(lcd_blit(driver(), x, y, width, height, pixels));
}
bool blit_P(int16_t x, int16_t y, int16_t width, int16_t height, const uint16_t *pixels)
{
    return ready() && report(lcd_blit_P(driver(), x, y, width, height, pixels));
}

/* The RGB565 color of three levels from 0 to 255. */
static constexpr uint16_t color565(uint8_t red, uint8_t green, uint8_t blue)
{
    return (red & 0xF8u) << 8 | (green & 0xFCu) << 3 | blue >> 3;
}
#endif

#if WITH_EPAPER
/* print draws with its top left at the cursor: black, transparent and wrapping, after begin. */
#else
/* print draws with its top left at the cursor: white, transparent and wrapping, after begin. */
#endif
void setCursor(int16_t x, int16_t y);
int16_t getCursorX() const { return cursorX_; }
int16_t getCursorY() const { return cursorY_; }
void setTextColor(uint16_t color) { setTextColors(color, 0, false); }
void setTextColor(uint16_t color, uint16_t background) { setTextColors(color, background, true); }
void setTextSize(uint8_t scale);
void setFont(const struct lcd_font *font = nullptr);
void setTextWrap(bool on) { wraps_ = on; }

#if WITH_BANDS

/* Draw the whole picture in a loop: firstBand(); do { ... } while (nextBand());
 * Each turn starts with the cursor and the text style that firstBand found. */
bool firstBand() { return startBands(lcd_first_band); }
bool firstBandFull() { return startBands(lcd_first_band_full); }
bool nextBand();
#elif WITH_MONOCHROME || WITH_GREY || WITH_EPAPER
#if !WITH_UNBUFFERED
/* Nothing that is drawn or printed reaches the glass until show. */
#endif
bool show() { return ready() && report(lcd_show(driver())); }
bool refresh() { return ready() && report(lcd_refresh(driver())); }
#endif
#if WITH_SCROLL
bool scroll(int line) { return ready() && report(lcd_scroll(driver(), line)); }
#endif
#if WITH_SLEEP || WITH_EPAPER
bool sleep() { return ready() && report(lcd_sleep(driver())); }
#endif
#if WITH_STANDBY
bool standby() { return ready() && report(lcd_standby(driver())); }
#endif
#if WITH_SLEEP || WITH_STANDBY
bool wake() { return ready() && report(lcd_wake(driver())); }
#endif
#if WITH_POWER_OFF
bool powerOff() { return ready() && report(lcd_power_off(driver())); }
#endif
#if !WITH_EPAPER
#if WITH_WORDS
bool sendCommand(uint8_t command, const uint16_t *parameters = nullptr, size_t count = 0)
#else
bool sendCommand(uint8_t command, const uint8_t *parameters = nullptr, size_t count = 0)
#endif
{
    return ready() && report(lcd_send_command(driver(), command, parameters, count));
}
#endif
#if WITH_WORD_READS
bool readStatus(uint16_t &status) { return ready() && report(lcd_read_status(driver(), &status)); }
bool readPixel(int16_t x, int16_t y, uint16_t &color)
{
    return ready() && report(lcd_read_pixel(driver(), x, y, &color));
}
#endif
