def fill_rect(self, x: int, y: int, width: int, height: int, color: int) -> None:
    """Fill a rectangle."""
    self._start_drawing(x + y + width + height, color)
    self._paint(x, y, width, height, color)


def draw_pixel(self, x: int, y: int, color: int) -> None:
    """Draw one pixel."""
    self._start_drawing(x + y, color)
    # #if WITH_COLOR
    if 0 <= x < self.width and 0 <= y < self.height:
        pixel = self._pixel
        # #if WITH_THREE_BYTES
        red, blue = color >> 8 & 0xF8, color << 3 & 0xF8
        pixel[0], pixel[1] = red | red >> 5 & 0x04, color >> 3 & 0xFC
        pixel[2] = blue | blue >> 5 & 0x04
        # #else
        pixel[0], pixel[1] = color >> 8, color & 0xFF
        # #endif
        self._open_window(x, y, x, y, pixel)
    # #else
    self.pixel(x, y, color)
    # #endif


def draw_line(self, x0: int, y0: int, x1: int, y1: int, color: int) -> None:
    """Draw a line, with both its ends."""
    self._start_drawing(x0 + y0 + x1 + y1, color)
    self._paint_line(x0, y0, x1, y1, color)


def draw_rect(self, x: int, y: int, width: int, height: int, color: int) -> None:
    """Draw the outline of a rectangle."""
    self._start_drawing(x + y + width + height, color)
    self._paint_outline(x, y, width, height, color)


def draw_bitmap(
    self, x: int, y: int, width: int, height: int, bitmap: bytes, color: int
) -> None:
    """Draw the 1 bits of bitmap. Each row starts a new byte, and its top bit is leftmost."""
    self._start_drawing(x + y + width + height, color)
    if width > 0 and height > 0:
        stride = (width + 7) // 8
        if len(bitmap) < stride * height:
            raise ValueError(f"bitmap must have {stride * height} bytes")
        # #if WITH_COLOR
        for row in range(max(-y, 0), min(height, self.height - y)):
            self._paint_row(bitmap, 8 * stride * row, x, y + row, width, color)
        # #else
        self._paint_ones(FrameBuffer(bytearray(bitmap), width, height, MONO_HLSB), x, y, color)
        # #endif


# #insert shapes


# #insert text
# #if WITH_IMAGES


# #insert images
# #endif


# #insert paint


# #insert glyphs
