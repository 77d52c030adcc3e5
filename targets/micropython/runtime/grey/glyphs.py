def _paint_text(
    self,
    reader: _Reader,
    x: int,
    y: int,
    scale: int,
    color: int,
    # #if WITH_SHADES
    background: int | None,
    # #endif
    start: int,
    end: int,
) -> None:
    """Paint the ink of one line, where it falls from start up to end."""
    font, palette, levels = reader.font, reader.palette, reader.levels
    rows, stride = font[_ROWS], font[_STRIDE]
    y += font[_TOP] * scale
    layout = MONO_HLSB
    palette.pixel(1, 0, color)
    # #if WITH_SHADES
    blends = font[_DEPTH] > 1 and background is None
    if font[_DEPTH] > 1:
        layout = GS4_HMSB
        for ink in range(1, _FULL_INK + 1):
            palette.pixel(ink, 0, ink if blends else _mix(color, background, ink))
    # #endif
    while reader.next_glyph():
        at = x + reader.left * scale
        x += reader.advance * scale
        for column in range(reader.width):
            left, right = max(at, start), min(at + scale, end)
            at += scale
            if left >= right:
                continue
            # A column is stored as a row. With a byte for each dot, it reads as either.
            dots = reader.read(reader.address + column * stride, stride)
            reader.level_row.blit(reader.picture(dots, rows, 1, layout), 0, 0, -1, palette)
            # #if WITH_SHADES
            if blends:
                self._blend_column(levels, rows, left, right, y, scale, color)
                continue
            # #endif
            if scale == 1:
                self.blit(reader.picture(levels, 1, rows, GS8), left, y, _CLEAR)
                continue
            for row in range(rows):
                if levels[row] != _CLEAR:
                    self._paint(left, y + row * scale, right - left, scale, levels[row])
# #if WITH_SHADES


def _blend_column(
    self, inks: bytearray, rows: int, left: int, right: int, top: int, scale: int, color: int
) -> None:
    """Lay a column of dots over what is there."""
    for y in range(max(top, 0), min(top + rows * scale, self.height)):
        ink = inks[(y - top) // scale]
        if ink != _CLEAR:
            for x in range(left, right):
                self.pixel(x, y, _mix(color, self.pixel(x, y), ink))
# #endif
