# #if !WITH_UNBUFFERED
# #insert outline


# #endif
def _paint_ones(self, source: object, x: int, y: int, color: int) -> None:
    # #if WITH_UNBUFFERED
    if color:
        self._strip.blit(source, x, y, 0)
    else:
        self._strip.blit(source, x, y, 1, _INVERTING_PALETTE)
    # #else
    if color:
        self.blit(source, x, y, 0)
    else:
        self.blit(source, x, y, 1, _INVERTING_PALETTE)
    # #endif


def _paint_pages(
    self,
    reader: _Reader,
    x: int,
    y: int,
    height: int,
    scale: int,
    color: int,
    left: int,
    right: int,
) -> None:
    """Paint the 1 bits of the reader's glyph or image that fall from left up to right."""
    first = max((left - x) // scale, 0)
    count = min((right - x + scale - 1) // scale, reader.width) - first
    address = reader.address + first
    x += first * scale
    while count > 0 and height > 0 and y < self.height:
        dots = reader.read(address, count)
        if scale == 1:
            self._paint_ones(reader.picture(dots, count, 8, MONO_VLSB), x, y, color)
        else:
            for column in range(count):
                start = max(x + column * scale, left)
                width = min(x + column * scale + scale, right) - start
                byte, top = dots[column], y
                while byte:
                    if byte & 1:
                        self._paint(start, top, width, scale, color)
                    byte, top = byte >> 1, top + scale
        address += reader.width
        y, height = y + 8 * scale, height - 8
