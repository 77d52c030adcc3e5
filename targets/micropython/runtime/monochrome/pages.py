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
    self._paint = super().fill_rect  # each call through super() would allocate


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


# #if WITH_WORD_ROWS
# #insert word_rows
# #else
def _send_span(self, page: int, first: int, last: int) -> None:
    """Send the page just read, from its byte first to its byte last."""
    bus = self._bus
    start = WIDTH - 1 - last if self._is_mirrored else first
    if self._counter != start:
        _apply_column(bus, _COLUMN_OFFSET + start)
    run = bus.run
    _copy_part(run, self._page, first, last + 1)
    self._sent[page][first : last + 1] = run
    if self._is_mirrored:
        self._turn(run)
    bus.send_run(_PAGE_ADDRESSES[page], run)
    self._counter = start + last + 1 - first


def _send_page(self, page: int) -> None:
    """Send all of the page just read. This may spoil it."""
    line = self._page
    self._sent[page][:] = line
    if self._is_mirrored:
        self._turn(line)
    if self._counter != 0:
        _apply_column(self._bus, _COLUMN_OFFSET)
    self._bus.send_run(_PAGE_ADDRESSES[page], line)
    # #if WITH_COLUMN_WRAP
    self._counter = 0
    # #else
    self._counter = WIDTH
    # #endif


def _send_changes(self, page: int) -> None:
    """Send what differs in the page just read. A short gap is cheaper than a new address."""
    drawn, sent = self._page, self._sent[page]
    if drawn[-1] != sent[-1]:
        for at in range(0, WIDTH, _MAX_GAP + 1):
            if drawn[at] == sent[at]:
                break
        else:
            self._send_page(page)  # the usual case in a full frame
            return
    at, step = (WIDTH - 1, -1) if self._is_mirrored else (0, 1)
    reach = step * (_MAX_GAP + 1)
    while drawn != sent:
        while drawn[at] == sent[at]:
            at += step
        origin = at
        # Try the farthest byte within reach first: if it has changed, the nearer ones go anyway.
        probe = at + reach
        while probe != at:
            if 0 <= probe < WIDTH and drawn[probe] != sent[probe]:
                at = probe
                probe += reach
            else:
                probe -= step
        if abs(at - origin) == WIDTH - 1:
            self._send_page(page)
            return
        self._send_span(page, min(origin, at), max(origin, at))
# #endif
