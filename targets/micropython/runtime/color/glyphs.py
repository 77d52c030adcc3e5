def _paint_text(self, reader: _Reader, x: int, y: int, scale: int, color: int) -> None:
    """Paint the ink of one line, a stretch of a column at a time."""
    font = reader.font
    stride, depth = font[_STRIDE], font[_DEPTH]
    end = font[_ROWS] * depth
    y += font[_TOP] * scale
    while reader.next_glyph():
        left = x + reader.left * scale
        x += reader.advance * scale
        # #if WITH_FAST_WRITE
        is_cut = left | y < 0 or left + reader.width * scale > self.width
        self._may_write_fast = is_cut or y + font[_ROWS] * scale > self.height or depth > 1
        # #endif
        for column in range(reader.width):
            if -scale < left < self.width:
                dots, at = reader.read(reader.address + column * stride, stride), 0
                while at < end:
                    first = _skip_bits(dots, at, end, depth, 0)
                    at = _skip_bits(dots, first, end, depth, 0x80)
                    top = y + first // depth * scale
                    self._paint(left, top, scale, (at - first) // depth * scale, color)
            left += scale


def _mix_colors(self, font: tuple, color: int, background: int) -> None:
    """Give the palette a pixel, high byte first, for each level of ink."""
    full = (1 << font[_DEPTH]) - 1
    for ink in range(full + 1):
        # #if WITH_SHADES
        pixel = 0
        for shift in b"\x00\x05\x0b":
            mask = 0x3F if shift == 5 else 0x1F
            total = (color >> shift & mask) * ink + (background >> shift & mask) * (full - ink)
            pixel |= (total + full // 2) // full << shift
        # #else
        pixel = color if ink else background
        # #endif
        self._palette.pixel(ink, 0, (pixel & 0xFF) << 8 | pixel >> 8)


def _send_text(
    self, reader: _Reader, x: int, y: int, scale: int, left: int, right: int
) -> None:
    """Send columns left to right of an opaque line whose text starts at x, as one window."""
    height = reader.font[_HEIGHT]
    top = max(y, 0)
    rows = min(y + height * scale, self.height) - top
    if rows <= 0:
        return
    self._open_window(left, top, self.width - 1, top + rows - 1, None, _TRANSPOSE)
    count = _BUFFER_PIXELS // height
    pen = -((left - x) // scale)
    x -= pen * scale
    while left < right:
        pen = self._compose(reader, pen, count)
        end = min(x + count * scale, right)
        if scale == 1 and rows == height:
            dots = reader.picture(self._dots, (end - left) * rows, 1, GS8)
            self._staged_pixels.blit(dots, 0, 0, -1, self._palette)
            self._send_stage(2 * (end - left) * rows)
        else:
            # With a column's pixels as the palette, a blit of row numbers scales and clips it.
            for row in range(rows):
                self._row_numbers[row] = (top + row - y) // scale
            numbers, used = reader.picture(self._row_numbers, rows, 1, GS8), 0
            for at in range(left, end):
                if at == left or (at - x) % scale == 0:
                    start = (x - at + scale - 1) // scale * height
                    self._column.blit(self._all_dots, start, 0, -1, self._palette)
                self._staged_pixels.blit(numbers, used, 0, -1, self._column)
                used += rows
                if used + rows > _BUFFER_PIXELS or at == end - 1:
                    self._send_stage(2 * used)
                    used = 0
        left = x = end


def _compose(self, reader: _Reader, pen: int, count: int) -> int:
    """Lay glyphs into count columns of dots, the first from column pen.

    Leave the reader at the first glyph that may reach the next count, and return its pen there.
    """
    font = reader.font
    canvas, stride, overhang = self._canvases[font[_HEIGHT]], font[_STRIDE], font[_OVERHANG]
    # #if WITH_SHADES
    layout = MONO_HLSB if font[_DEPTH] == 1 else GS4_HMSB
    # #else
    layout = MONO_HLSB
    # #endif
    canvas.fill(0)
    next_at, next_pen = reader.at, pen
    while pen < count + overhang and reader.next_glyph():
        start = pen + reader.left
        first = max(start, 0)
        width = min(start + reader.width, count) - first
        if width > 0:
            reader.read(reader.address + (first - start) * stride, width * stride, self._stage)
            glyph = reader.picture(self._stage, font[_ROWS], width, layout)
            canvas.blit(glyph, font[_TOP], first, 0)
        pen += reader.advance
        if pen + overhang <= count:
            next_at, next_pen = reader.at, pen
    reader.at = next_at
    return next_pen - count
