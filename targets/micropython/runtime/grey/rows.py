def _lay_out(self, rotation: int) -> None:
    """Give the buffer a rotation's shape, so that FrameBuffer's own methods draw turned."""
    self._rotation = rotation
    if rotation & 1:
        self.width, self.height = HEIGHT, WIDTH
        self._strip = FrameBuffer(self._levels, 1, WIDTH, GS8)
    else:
        self.width, self.height = WIDTH, HEIGHT
        self._strip = self._level_pixels
    super().__init__(self._buffer, self.width, self.height, GS4_HMSB)
    self._paint = super().fill_rect  # each call through super() would allocate


def _copy_row(self, target: FrameBuffer, source: FrameBuffer) -> None:
    """Copy a row from the rotation's order to the controller's, or back."""
    if 1 <= self._rotation <= 2:
        target.blit(self._backwards, 0, 0, -1, source)
    else:
        target.blit(source, 0, 0)


def _read_row(self, row: int) -> None:
    at = row if self._rotation < 2 else HEIGHT - 1 - row
    if self._rotation & 1:
        self._strip.blit(self, -at, 0)
    else:
        self._strip.blit(self, 0, -at)
    self._copy_row(self._row_pixels, self._level_pixels)


def _turn_buffer(self, rotation: int) -> None:
    """Only the rows that differ from those sent need a copy meanwhile."""
    drawn = list(self._sent)
    for row in range(HEIGHT):
        self._read_row(row)
        if self._row != drawn[row]:
            drawn[row] = bytearray(self._row)
    self._lay_out(rotation)
    for row in range(HEIGHT):
        self._row[:] = drawn[row]
        self._copy_row(self._level_pixels, self._row_pixels)
        at = row if rotation < 2 else HEIGHT - 1 - row
        if rotation & 1:
            self.blit(self._strip, at, 0)
        else:
            self.blit(self._strip, 0, at)


def _send_changes(self) -> None:
    """Rows that follow one another share a window, as long as that beats a new one."""
    bus, drawn = self._bus, self._row
    left = right = 0  # the window, in bytes of a row and without right
    next_row = HEIGHT
    for row in range(HEIGHT):
        self._read_row(row)
        sent, first, end = self._sent[row], 0, ROW_BYTES
        if self._knows_glass:
            if drawn == sent:
                continue
            while drawn[first] == sent[first]:
                first += 1
            while drawn[end - 1] == sent[end - 1]:
                end -= 1
            # #if WITH_WIDE_COLUMNS
            first -= first % _COLUMN_BYTES
            end += -end % _COLUMN_BYTES
            # #endif
        sent[:] = drawn
        is_new = first < left or end > right or first - left + right - end > _MAX_GAP
        if is_new:
            left, right = first, end
            start = _FIRST_COLUMN + left // _COLUMN_BYTES
            _apply_columns(bus, start, _FIRST_COLUMN + right // _COLUMN_BYTES - 1)
        if is_new or row != next_row:
            _apply_rows(bus, _FIRST_ROW + row, _FIRST_ROW + HEIGHT - 1)
            # #if WITH_WRITE_COMMAND
            bus.send_unit(False, _WRITE_MEMORY)
            # #endif
        _copy_part(bus.run, sent, left, right)
        bus.send_units(True, bus.run)
        next_row = row + 1
    self._knows_glass = True
