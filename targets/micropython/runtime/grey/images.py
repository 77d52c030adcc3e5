def draw_image(self, x: int, y: int, image: tuple) -> None:
    """Draw an IMAGE_ constant with its top left at (x, y). A mask is white."""
    if image[2] is None:
        self.draw_mask(x, y, image, WHITE)
    else:
        self.draw_mask(x, y, image, 0)  # a transparent pixel is stored as black
        self._paint_plane(x, y, image, image[2], None)


def draw_mask(self, x: int, y: int, image: tuple, color: int) -> None:
    """Draw in one colour every pixel of an IMAGE_ constant that is not transparent."""
    color = _level(x + y, color)
    if image[3] is None:
        self._paint(x, y, image[0], image[1], color)
    else:
        self._paint_plane(x, y, image, image[3], color)


def _paint_plane(self, x: int, y: int, image: tuple, address: int, color: int | None) -> None:
    """Paint the 1 bits of a mask in a colour. With no colour, paint the levels other than 0."""
    reader, width = self._take_reader(), image[0]
    stride = (width + 1) // 2 if color is None else (width + 7) // 8
    reader.palette.pixel(1, 0, color or 0)
    for row in range(max(-y, 0), min(image[1], self.height - y)):
        dots = reader.read(address + row * stride, stride)
        if color is None:
            self.blit(reader.picture(dots, width, 1, GS4_HMSB), x, y + row, 0)
        else:
            bits = reader.picture(dots, width, 1, MONO_HLSB)
            self.blit(bits, x, y + row, _CLEAR, reader.palette)
    self._reader = reader
