def _start_drawing(self, total: int, color: int) -> None:
    """Check the sum of a call's positions and sizes, and its colour. Then claim the display."""
    if not (type(total) is type(color) is int and 0 <= color <= 0xFFFF):
        _check_integers(total)
        _check_range("color", color, 0x10000)
    if self._is_busy:
        self._claim()
    if self._power != _AWAKE:
        self._require_awake()
    self._is_busy = True
    self._has_begun = False  # a shape that is off the glass sends nothing
    # #if WITH_FAST_WRITE
    self._may_write_fast = True
    # #endif


def _open_window(
    self, left: int, top: int, right: int, bottom: int, pixels: bytes | None, turn: int = 0
) -> None:
    """Make pixels, and any after them, fill a box by rows, or by columns with _TRANSPOSE."""
    bus = self._bus
    if not self._has_begun:
        self._has_begun = True
        # #if WITH_SPI
        if self._in_doubt or not bus.is_shared:
            self._begin()
        else:  # all that _begin would do, with no call
            self._in_doubt, bus.is_set_up = True, False
        # #else
        self._begin()
        # #endif
    # #if WITH_MAPPING
    mode, column_origin, row_origin, column_step, row_step, swap = _ROTATIONS[self._rotation]
    if swap:
        left, top = top, left
        right, bottom = bottom, right
    column, row = column_origin + column_step * left, row_origin + row_step * top
    far_column, far_row = column_origin + column_step * right, row_origin + row_step * bottom
    left, right = min(column, far_column), max(column, far_column)
    top, bottom = min(row, far_row), max(row, far_row)
    # #elif WITH_OFFSETS
    mode, column_origin, row_origin = _ROTATIONS[self._rotation]
    left, right = column_origin + left, column_origin + right
    top, bottom = row_origin + top, row_origin + bottom
    # #else
    mode = _ROTATIONS[self._rotation]
    # #endif
    if turn:
        mode ^= turn
        # #if !WITH_MAPPING
        left, top = top, left
        right, bottom = bottom, right
        # #endif
    # #if WITH_FAST_WRITE
    elif self._may_write_fast and self._rotation == 0:
        is_aligned = left % _FAST_ALIGNMENT == (right + 1) % _FAST_ALIGNMENT == 0
        mode |= _FAST_MODE if is_aligned else 0
    # #endif
    if self._mode != mode:
        self._mode = mode
        _apply_mode(bus, mode)
    columns, rows = left << 16 | right, top << 16 | bottom  # a tuple would be allocated
    # #if WITH_PLAIN_WINDOWS
    bus.send_window(columns != self._columns and columns, rows != self._rows and rows, pixels)
    self._columns, self._rows = columns, rows
    # #else
    if self._columns != columns:
        self._columns = columns
        _apply_columns(bus, left, right)
    if self._rows != rows:
        self._rows = rows
        _apply_rows(bus, top, bottom)
    # #if WITH_ORIGIN && WITH_MAPPING
    _apply_origin(bus, column, row)
    # #elif WITH_ORIGIN
    _apply_origin(bus, left, top)
    # #endif
    # #if WITH_WRITE_COMMAND
    bus.send_unit(False, _WRITE_MEMORY)
    # #endif
    # #if WITH_TURNED_PIXELS
    self._is_by_rows = is_by_rows = bool(turn) == bool(swap)
    self._line = row if is_by_rows else column
    self._line_pixels = right - left + 1 if is_by_rows else bottom - top + 1
    if turn and self._rotation == 0:
        # The counter will stop inside this window, until new spans move it.
        self._columns = self._rows = None
    # #endif
    if pixels is not None:
        bus.send_pixels(pixels, 1)
    # #endif


def _paint(self, x: int, y: int, width: int, height: int, color: int) -> None:
    right, bottom = x + width, y + height
    if x | y < 0 or right > self.width or bottom > self.height:
        x, right = max(x, 0), min(right, self.width)
        y, bottom = max(y, 0), min(bottom, self.height)
    if x < right and y < bottom:
        self._open_window(x, y, right - 1, bottom - 1, None)
        self._repeat_pixel(color, (right - x) * (bottom - y))


def _repeat_pixel(self, color: int, count: int) -> None:
    # #if WITH_WORDS
    self._bus.send_unit(True, color, count)
    # #elif WITH_THREE_BYTES
    red, blue, wide = color >> 8 & 0xF8, color << 3 & 0xF8, self._wide_bytes
    wide.vline(0, 0, count, red | red >> 5 & 0x04)
    wide.vline(1, 0, count, color >> 3 & 0xFC)
    wide.vline(2, 0, count, blue | blue >> 5 & 0x04)
    bus = self._bus
    run = bus.run
    run[:] = self._wide
    if count > _BUFFER_PIXELS:
        run[3 * _BUFFER_PIXELS :] = b""
        bus.send_pixels(run, (count - 1) // _BUFFER_PIXELS)
        count = (count - 1) % _BUFFER_PIXELS + 1
    run[3 * count :] = b""
    bus.send_pixels(run, 1)
    # #else
    self._staged_pixels.hline(0, 0, count, (color & 0xFF) << 8 | color >> 8)
    # #if WITH_TURNED_PIXELS
    self._line = None  # one colour has no order
    # #endif
    self._send_stage(2 * count)
    # #endif


# #if WITH_THREE_BYTES
def _send_stage(self, size: int) -> None:
    """Send the first size bytes of the stage, each pixel as the upper six bits of three bytes.

    framebuf's native code moves the bits, with a pixel as a row of dots. Red and blue have five,
    and repeat their top bit, so that white stays white.
    """
    bits, (red, green, blue) = self._staged_bits, self._wide_bits
    spare = _BUFFER_PIXELS - size // 2  # only the rows that are needed fit below these
    red.blit(bits, 0, spare)
    red.blit(bits, 5, spare)
    green.blit(bits, -5, spare)
    blue.blit(bits, -6, spare)
    blue.blit(bits, -11, spare)
    run = self._bus.run
    run[:] = self._wide
    run[3 * _BUFFER_PIXELS :] = b""
    run[: 3 * spare] = b""
    self._bus.send_pixels(run, 1)


# #else
def _send_stage(self, size: int) -> None:
    """Send the first size bytes of the stage. It repeats if it has fewer."""
    # #if WITH_TURNED_PIXELS
    if self._rotation and self._line is not None:
        self._send_lines(size // 2)
        return
    # #endif
    bus = self._bus
    run = bus.run
    run[:] = self._stage
    if size > _BUFFER_BYTES:
        run[_BUFFER_BYTES:] = b""
        bus.send_pixels(run, (size - 1) // _BUFFER_BYTES)
        size = (size - 1) % _BUFFER_BYTES + 1
    run[size:] = b""
    bus.send_pixels(run, 1)


# #endif
# #if WITH_TURNED_PIXELS
def _send_lines(self, count: int) -> None:
    """Send the stage's first count pixels, which are whole lines, each in a window of its own.

    The controller's mirrors would flip what is on the glass, and its counter only counts up.
    """
    bus, length = self._bus, self._line_pixels
    _, _, _, column_step, row_step, _ = _ROTATIONS[self._rotation]
    first = 0
    while first < count:
        line = self._line
        span = line << 16 | line
        if self._is_by_rows:
            self._line, is_backwards = line + row_step, column_step < 0
            if self._rows != span:
                self._rows = span
                _apply_rows(bus, line, line)
        else:
            self._line, is_backwards = line + column_step, row_step < 0
            if self._columns != span:
                self._columns = span
                _apply_columns(bus, line, line)
        # #if WITH_WRITE_COMMAND
        bus.send_unit(False, _WRITE_MEMORY)
        # #endif
        if is_backwards:  # with the stage as the palette, a blit of falling numbers reverses it
            start = first + length - _BUFFER_PIXELS
            self._turned_pixels.blit(self._falling, start, 0, -1, self._staged_pixels)
        else:
            self._turned_pixels.blit(self._staged_pixels, -first, 0)
        run = bus.run
        run[:] = self._turned
        run[2 * length :] = b""
        bus.send_pixels(run, 1)
        first += length


# #endif
def _paint_outline(self, x: int, y: int, width: int, height: int, color: int) -> None:
    if width <= 2 or height <= 2:
        self._paint(x, y, width, height, color)
        return
    # #if WITH_FAST_WRITE
    self._may_write_fast = False
    # #endif
    self._paint(x, y, width, 1, color)
    self._paint(x, y + height - 1, width, 1, color)
    self._paint(x, y + 1, 1, height - 2, color)
    self._paint(x + width - 1, y + 1, 1, height - 2, color)


def _paint_line(self, u: int, v: int, last: int, last_v: int, color: int) -> None:
    """Bresenham's line, a straight stretch at a time. u runs upwards along the longer side."""
    # #if WITH_FAST_WRITE
    self._may_write_fast = False
    # #endif
    is_steep = abs(last_v - v) > abs(last - u)
    if is_steep:
        u, v = v, u
        last, last_v = last_v, last
    major, minor = abs(last - u) or 1, abs(last_v - v)
    error = (major - (u <= last)) // 2  # a line that is turned round keeps its pixels
    if u > last:
        u, last = last, u
        v, last_v = last_v, v
    step = 1 if v < last_v else -1
    if u < 0:
        error += u * minor
        u, v, error = 0, v - step * (error // major), error % major
    last = min(last, self.height if is_steep else self.width)
    while u <= last:
        length = min(error // minor if minor else major, last - u) + 1
        if is_steep:
            self._paint(v, u, 1, length, color)
        else:
            self._paint(u, v, length, 1, color)
        error += major - length * minor
        u, v = u + length, v + step


def _paint_row(self, bits: bytes, base: int, x: int, y: int, width: int, color: int) -> None:
    """Paint each stretch of 1 bits in a row that starts at bit base."""
    # #if WITH_FAST_WRITE
    self._may_write_fast = False
    # #endif
    x -= base
    at, end = max(base, -x), min(base + width, self.width - x)
    while at < end:
        first = _skip_bits(bits, at, end, 1, 0)
        at = _skip_bits(bits, first, end, 1, 0x80)
        self._paint(x + first, y, at - first, 1, color)


def _copy_pixels(
    self, x: int, y: int, width: int, height: int, pixels: bytes, big_endian: bool
) -> None:
    left, right = max(x, 0), min(x + width, self.width)
    top, bottom = max(y, 0), min(y + height, self.height)
    if left < right and top < bottom:
        try:
            self._adopt_source(pixels, 2 * width, height)
            self._open_window(left, top, right - 1, bottom - 1, None)
            self._send_source(2 * (left - x), 2 * (right - x), top - y, bottom - y, big_endian)
        finally:
            self._source[0] = None  # let the collector have the pixels


def _adopt_source(self, pixels: bytes, row_size: int, height: int) -> None:
    source = self._source
    source[0], source[1], source[2] = pixels, row_size, height
    try:
        if _BLITS_ANY_BUFFER:
            self._inlet.blit(source, _BUFFER_BYTES, 0)  # copies nothing, but checks the size
        else:
            unpack_from("B", pixels, row_size * height - 1)
    except ValueError:
        raise ValueError(f"pixels must have {row_size * height} bytes") from None


def _send_source(self, start: int, end: int, top: int, bottom: int, big_endian: bool) -> None:
    """Send bytes start to end of the source's rows top to bottom, through the stage."""
    source = self._source
    size = 0
    for row in range(top, bottom):
        if _BLITS_ANY_BUFFER:
            self._inlet.blit(source, size - start, -row)
        else:
            (part,) = unpack_from(f"{end - start}s", source[0], row * source[1] + start)
            self._stage[size + 1 : size + 1 + end - start] = part
        size += end - start
        # Rows share the stage, unless the part of one that is cut off would land on the last.
        if start or size + end > _BUFFER_BYTES or row == bottom - 1:
            if big_endian:
                self._staged_bytes.scroll(-1, 0)
            else:
                # The inlet starts at byte 1, so high bytes are even. Each moves ahead of its pair.
                self._even_bytes.scroll(0, -1)
            self._send_stage(size)
            size = 0
