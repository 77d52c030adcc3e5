def draw_image(self, x: int, y: int, image: tuple) -> None:
    """Draw an IMAGE_ constant with its top left at (x, y). A mask sets its pixels."""
    self.draw_mask(x, y, image, image[2] is None)
    self._paint_plane(x, y, image, image[2], 1)


def draw_mask(self, x: int, y: int, image: tuple, color: int) -> None:
    """Draw in one colour every pixel of an IMAGE_ constant that is not transparent."""
    _check_integers(x + y)
    if image[3] is None:
        self._paint(x, y, image[0], image[1], color)
    self._paint_plane(x, y, image, image[3], color)


def _paint_plane(self, x: int, y: int, image: tuple, address: int | None, color: int) -> None:
    if address is not None:
        reader = self._take_reader()
        reader.address, reader.width = address, image[0]
        self._paint_pages(reader, x, y, image[1], 1, color, 0, self.width)
        self._reader = reader
