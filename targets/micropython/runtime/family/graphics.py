def draw_pixel(self, x: int, y: int, color: int) -> None:
    """Draw one pixel."""
    self.fill_rect(x, y, 1, 1, color)


def draw_line(self, x0: int, y0: int, x1: int, y1: int, color: int) -> None:
    """Draw a line, with both its ends."""
    _check_integers(x0, y0, x1, y1)
    # Bresenham's line, painted a straight stretch at a time.
    dx, dy = abs(x1 - x0), abs(y1 - y0)
    step_x = 1 if x0 < x1 else -1
    step_y = 1 if y0 < y1 else -1
    error = dx - dy
    x, y = x0, y0
    for _ in range(max(dx, dy)):
        moves_x, moves_y = 2 * error >= -dy, 2 * error <= dx
        if moves_x and moves_y:
            self._fill_between(x0, y0, x, y, color)
            x0, y0 = x + step_x, y + step_y
        if moves_x:
            error -= dy
            x += step_x
        if moves_y:
            error += dx
            y += step_y
    self._fill_between(x0, y0, x, y, color)


def draw_rect(self, x: int, y: int, width: int, height: int, color: int) -> None:
    """Draw the outline of a rectangle."""
    _check_integers(x, y, width, height)
    if width <= 2 or height <= 2:
        self.fill_rect(x, y, width, height, color)
        return
    self.fill_rect(x, y, width, 1, color)
    self.fill_rect(x, y + height - 1, width, 1, color)
    self.fill_rect(x, y + 1, 1, height - 2, color)
    self.fill_rect(x + width - 1, y + 1, 1, height - 2, color)


def draw_bitmap(
    self, x: int, y: int, width: int, height: int, bitmap: bytes, color: int
) -> None:
    """Draw the 1 bits of bitmap. Each row starts a new byte, and its top bit is leftmost."""
    _check_integers(x, y, width, height)
    # #if WITH_COLOR
    self._require_awake()
    # #endif
    if width <= 0 or height <= 0:
        return
    stride = (width + 7) // 8
    if len(bitmap) < stride * height:
        raise ValueError(f"bitmap must have {stride * height} bytes")
    self._paint_bits(x, y, width, height, bitmap, stride, color)


def draw_text(self, x: int, y: int, text: str | bytes | float, color: int) -> None:
    """Draw a str, UTF-8 bytes or a number over what is there, from (x, y) at its top left.

    A newline returns to x. A character that the font lacks takes one fallback glyph.
    """
    _check_integers(x, y)
    # #if WITH_COLOR
    self._require_awake()
    # #endif
    text = _as_text(text)
    if isinstance(text, str):
        text = text.encode()
    left, at = x, 0
    while at < len(text):
        end = _character_end(text, at)
        if text[at] == _NEWLINE:
            left = x
            y += FONT_HEIGHT
        elif text[at] != _RETURN:
            glyph = _look_up(_decode(text, at, end)) * _GLYPH_SIZE
            width, bits = _FONT[glyph], _FONT[glyph + 1 : glyph + _GLYPH_SIZE]
            self._paint_bits(left, y, width, FONT_HEIGHT, bits, _FONT_STRIDE, color)
            left += width
        at = end


def _fill_between(self, x0: int, y0: int, x1: int, y1: int, color: int) -> None:
    self.fill_rect(min(x0, x1), min(y0, y1), abs(x1 - x0) + 1, abs(y1 - y0) + 1, color)
