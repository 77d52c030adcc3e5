def draw_image(self, x: int, y: int, image: tuple) -> None:
    """Draw an IMAGE_ constant with its top left at (x, y). A mask has no colours to draw."""
    if image[2] is None:
        raise ValueError("image is a mask: use draw_mask")
    self._start_drawing(x + y, 0)
    self._paint_image(x, y, image, None)


def draw_mask(self, x: int, y: int, image: tuple, color: int) -> None:
    """Draw in one colour every pixel of an IMAGE_ constant that is not transparent."""
    self._start_drawing(x + y, color)
    self._paint_image(x, y, image, color)


def _paint_image(self, x: int, y: int, image: tuple, color: int | None) -> None:
    width, height, pixels, drawn = image
    reader = self._take_reader()
    first, end = max(-x, 0), min(width, self.width - x)
    top, bottom = max(-y, 0), min(height, self.height - y)
    if first >= end or top >= bottom:
        pass
    elif drawn is not None:
        stride = (width + 7) // 8
        for row in range(top, bottom):
            bits = reader.read(drawn + row * stride, stride)
            # #if WITH_CUTOUTS
            if color is None:
                at = first
                while at < end:
                    start = _skip_bits(bits, at, end, 1, 0)
                    at = _skip_bits(bits, start, end, 1, 0x80)
                    if start < at:
                        self._open_window(x + start, y + row, x + at - 1, y + row, None)
                        address = pixels + 2 * (row * width + start)
                        self._send_stored(reader, address, at - start)
                continue
            # #endif
            self._paint_row(bits, 0, x, y + row, width, color)
    elif color is None:
        self._open_window(x + first, y + top, x + end - 1, y + bottom - 1, None)
        count = end - first
        if count == width:
            count, bottom = count * (bottom - top), top + 1  # whole rows go out as one
        for row in range(top, bottom):
            self._send_stored(reader, pixels + 2 * (row * width + first), count)
    else:
        self._paint(x, y, width, height, color)
    self._reader = reader


def _send_stored(self, reader: _Reader, address: int, count: int) -> None:
    while count > 0:
        # #if WITH_TURNED_PIXELS
        size = 2 * min(count, _BUFFER_PIXELS - _BUFFER_PIXELS % self._line_pixels)
        # #else
        size = 2 * min(count, _BUFFER_PIXELS)
        # #endif
        reader.read(address, size, self._stage)
        self._send_stage(size)
        address += size
        # #if WITH_TURNED_PIXELS
        count -= size // 2
        # #else
        count -= _BUFFER_PIXELS
        # #endif
