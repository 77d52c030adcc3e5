def fill(self, color: int) -> None:
    """Fill the whole picture."""
    self.fill_rect(0, 0, WIDTH, HEIGHT, color)


def fill_rect(self, x: int, y: int, width: int, height: int, color: int) -> None:
    """Fill a rectangle."""
    _check_integers(x + y + width + height)
    self._begin()
    for page in range(max(y, 0) >> 3, _end_page(y, height)):
        top = 8 * page
        self._paint(x, y - top, width, height, color)
        self._send_strip(page, x, x + width)
    self._end()


# #insert text
# #if WITH_IMAGES


def draw_image(self, x: int, y: int, image: tuple) -> None:
    """Draw an IMAGE_ constant with its top left at (x, y). A mask sets its pixels."""
    self._send_image(x, y, image, image[3] if image[2] is None else image[2], 1)


def draw_mask(self, x: int, y: int, image: tuple, color: int) -> None:
    """Draw in one colour every pixel of an IMAGE_ constant that is not transparent."""
    self._send_image(x, y, image, image[3], color)


def _send_image(self, x: int, y: int, image: tuple, plane: int | None, color: int) -> None:
    _check_integers(x + y)
    self._begin()
    reader = self._take_reader()
    width, height = image[0], image[1]
    for page in range(max(y, 0) >> 3, _end_page(y, height)):
        top = 8 * page
        if plane is None:
            self._paint(x, y - top, width, height, color)
        else:
            skipped = max(top - y, 0) // 8
            reader.address, reader.width = plane + skipped * width, width
            rows = min(height - 8 * skipped, 16)
            self._paint_pages(reader, x, y + 8 * skipped - top, rows, 1, color, 0, WIDTH)
        self._send_strip(page, x, x + width)
    self._reader = reader
    self._end()
# #endif


# #insert paint


# #insert glyphs
