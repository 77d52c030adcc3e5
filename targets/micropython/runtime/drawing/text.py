def draw_text(self, x: int, y: int, text: str | bytes | float, color: int) -> None:
    """Draw a str, UTF-8 bytes or a number over what is there, from (x, y) at its top left.

    A newline returns to x. A character that the font lacks takes one fallback glyph.
    """
    Display.draw_label(self, x, y, text, color)  # a subclass's own may call draw_text


def draw_label(
    self,
    x: int,
    y: int,
    text: str | bytes | float,
    color: int,
    background: int | None = None,
    scale: int = 1,
    font: tuple | None = None,
    align: int = ALIGN_LEFT,
    width: int = 0,
) -> None:
    """As draw_text, in a style. With a background each pixel is set once, so nothing flickers.

    The text is aligned in a field of width pixels from x on, or about x if there is none. A
    background wipes that field too.
    """
    if scale != 1 or align or width:
        _check_range("scale", scale, SCALE_MAX + 1)
        _check_range("align", align, 3)
        _check_range("width", width, 0x8000)
    # #if WITH_COLOR
    if background is not None:
        _check_range("background", background, 0x10000)
    # #elif WITH_GREY
    if background is not None:
        background = _level(0, background)
    # #endif
    self._start_drawing(x + y + scale + align + width, color)
    reader = self._take_reader()
    reader.start(text, font)
    # #if WITH_UNBUFFERED
    background = background or 0
    self._begin()
    # #endif
    scale = scale or 1
    while reader.at <= len(reader.text) and y < self.height:
        start, size, height = x, 0, reader.font[_HEIGHT] * scale
        if align or background is not None:
            at = reader.at
            size = reader.measure(scale)
            reader.at = at
            spare = (width - size) * align
            start += (spare + (spare < 0)) // 2
        left, right = max(min(x, start), 0), min(max(x + width, start + size), self.width)
        # #if WITH_COLOR
        if background is None:
            self._paint_text(reader, start, y, scale, color)
        elif left < right:
            self._mix_colors(reader.font, color, background)
            self._send_text(reader, start, y, scale, left, right)
        # #elif WITH_UNBUFFERED
        for page in range(max(y, 0) >> 3, _end_page(y, height)):
            reader.at = at
            self._paint(left, y - 8 * page, right - left, height, background)
            self._paint_text(reader, start, y - 8 * page, scale, color, left, right)
            self._send_strip(page, left, right)
        # #else
        if background is None:
            left, right = 0, self.width
        else:
            self._paint(left, y, right - left, height, background)
        # #if WITH_GREY && WITH_SHADES
        self._paint_text(reader, start, y, scale, color, background, left, right)
        # #else
        self._paint_text(reader, start, y, scale, color, left, right)
        # #endif
        # #endif
        if reader.at < len(reader.text):
            reader.measure(1)
        reader.at += 1
        y += height
    self._reader = reader
    # #if WITH_UNBUFFERED
    self._end()
    # #endif


def label_width(
    self, text: str | bytes | float, scale: int = 1, font: tuple | None = None
) -> int:
    """Return the width of the text's longest line."""
    _check_range("scale", scale, 256)
    reader = self._take_reader()
    reader.start(text, font)
    widest = 0
    while reader.at <= len(reader.text):
        widest = max(widest, reader.measure(min(scale or 1, SCALE_MAX)))
        reader.at += 1
    self._reader = reader
    return widest


def _take_reader(self) -> _Reader:
    """The caller puts it back. A callback that interrupts the caller gets one of its own."""
    reader, self._reader = self._reader, None
    return reader or _Reader()
