def _lay_out(self, rotation: int) -> None:
    """Give the buffer a rotation's shape, so that FrameBuffer's own methods draw turned."""
    self._rotation = rotation
    self._is_mirrored = rotation in (1, 2)  # the picture runs against the controller's columns
    if rotation & 1:
        self.width, self.height = HEIGHT, WIDTH
        self._buffer_bytes = FrameBuffer(self._buffer, PAGES, WIDTH, GS8)
        self._page_bytes = FrameBuffer(self._page, 1, WIDTH, GS8)
    else:
        self.width, self.height = WIDTH, HEIGHT
        self._buffer_bytes = FrameBuffer(self._buffer, WIDTH, PAGES, GS8)
        self._page_bytes = FrameBuffer(self._page, WIDTH, 1, GS8)
    super().__init__(self._buffer, self.width, self.height, _ROTATION_FORMATS[rotation])


def _read_page(self, page: int) -> None:
    at = page if self._rotation < 2 else PAGES - 1 - page
    if self._rotation & 1:
        self._page_bytes.blit(self._buffer_bytes, -at, 0)
    else:
        self._page_bytes.blit(self._buffer_bytes, 0, -at)


def _write_page(self, page: int) -> None:
    at = page if self._rotation < 2 else PAGES - 1 - page
    if self._rotation & 1:
        self._buffer_bytes.blit(self._page_bytes, at, 0)
    else:
        self._buffer_bytes.blit(self._page_bytes, 0, at)


def _turn(self, line: bytearray) -> None:
    """Change a page's bytes from the rotation's order to the controller's, or back."""
    if self._is_mirrored:
        last = len(line) - 1
        for at in range(len(line) // 2):
            line[at], line[last - at] = line[last - at], line[at]
    if self._rotation == 2:
        for at in range(len(line)):
            byte = line[at]
            line[at] = _REVERSED_NIBBLES[byte & 0x0F] << 4 | _REVERSED_NIBBLES[byte >> 4]


def _send_span(self, page: int, start: int, end: int) -> None:
    """Send the columns of the page just read, from start up to, but not including, end."""
    bus = self._bus
    if self._counter != start:
        _apply_column(bus, _COLUMN_OFFSET + start)
    first = WIDTH - end if self._is_mirrored else start
    _copy_part(bus.run, self._page, first, first + end - start)
    self._turn(bus.run)
    bus.send_run(_PAGE_ADDRESSES[page], bus.run)
    # #if WITH_COLUMN_WRAP
    self._counter = 0 if end - start == WIDTH else end
    # #else
    self._counter = end
    # #endif


def _send_page(self, page: int) -> None:
    self._send_span(page, 0, WIDTH)
    self._sent[page][:] = self._page


def _send_changes(self, page: int) -> None:
    """Send what differs in the page just read. A short gap is cheaper than a new address."""
    drawn, sent = self._page, self._sent[page]
    origin, step = (WIDTH - 1, -1) if self._is_mirrored else (0, 1)
    start = 0
    while start < WIDTH:
        at = origin + step * start
        if drawn[at] == sent[at]:
            start += 1
            continue
        # Try the farthest column within reach first: if it has changed, the nearer ones go anyway.
        end = start + 1
        column = end + _MAX_GAP
        while column >= end:
            at = origin + step * column
            if column < WIDTH and drawn[at] != sent[at]:
                end = column + 1
                column = end + _MAX_GAP
            else:
                column -= 1
        self._send_span(page, start, end)
        start = end + _MAX_GAP + 1
    sent[:] = drawn


def _paint_bits(
    self, x: int, y: int, width: int, height: int, bits: bytes, stride: int, color: int
) -> None:
    if width == 0:
        return
    source = FrameBuffer(bytearray(bits), width, height, MONO_HLSB, 8 * stride)
    if color:
        self.blit(source, x, y, 0)
    else:
        self.blit(source, x, y, 1, _INVERTING_PALETTE)
