def _open_window(self, left: int, top: int, right: int, bottom: int) -> None:
    """Begin a call whose pixels fill a box, row by row. The edges are inclusive."""
    self._begin()
    bus = self._bus
    # #if WITH_MAPPING
    mode, column_origin, row_origin, column_step, row_step, swap = _ROTATIONS[self._rotation]
    if swap:
        left, top = top, left
        right, bottom = bottom, right
    column, row = column_origin + column_step * left, row_origin + row_step * top
    far_column, far_row = column_origin + column_step * right, row_origin + row_step * bottom
    left, right = min(column, far_column), max(column, far_column)
    top, bottom = min(row, far_row), max(row, far_row)
    # #else
    mode, column_origin, row_origin = _ROTATIONS[self._rotation]
    left, right = column_origin + left, column_origin + right
    top, bottom = row_origin + top, row_origin + bottom
    # #endif
    # #if WITH_FAST_WRITE
    if self._rotation == 0 and left % _FAST_ALIGNMENT == (right + 1) % _FAST_ALIGNMENT == 0:
        mode |= _FAST_MODE
    # #endif
    columns, rows = _span(left, right), _span(top, bottom)
    if self._mode != mode:
        self._mode = mode
        _apply_mode(bus, mode)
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
    bus.send_unit(False, _WRITE_MEMORY)


def _repeat_pixel(self, color: int, count: int) -> None:
    # #if WITH_WORDS
    self._bus.send_unit(True, color, count)
    # #else
    bus = self._bus
    run = bus.run
    size = min(count, _BUFFER_PIXELS)
    self._staged_pixels.hline(0, 0, size, (color & 0xFF) << 8 | color >> 8 & 0xFF)
    _copy_part(run, self._stage, 0, 2 * size)
    for _ in range(count // size):
        bus.send_units(True, run)
    if count % size:
        run[2 * (count % size) :] = b""
        bus.send_units(True, run)
    # #endif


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


def _send_source(self, start: int, end: int, top: int, bottom: int) -> None:
    """Send bytes start to end of the source's rows top to bottom. Whole rows share a stage."""
    source = self._source
    is_clipped = end - start < source[1]
    size = 0
    for row in range(top, bottom):
        at = start
        while at < end:
            taken = min(end - at, _BUFFER_BYTES - size)
            if _BLITS_ANY_BUFFER:
                self._inlet.blit(source, size - at, -row)
            else:
                (part,) = unpack_from(f"{taken}s", source[0], row * source[1] + at)
                memoryview(self._inlet)[size : size + taken] = part
            at += taken
            size += taken
            if size == _BUFFER_BYTES or is_clipped:
                self._send_stage(size)
                size = 0
    if size:
        self._send_stage(size)


def _send_stage(self, size: int) -> None:
    # #if WITH_WORDS
    self._bus.send_words(self._stage, size)
    # #else
    # The inlet starts at byte 1, so high bytes are even. Each now moves ahead of its low byte.
    self._even_bytes.scroll(0, -1)
    _copy_part(self._bus.run, self._stage, 0, size)
    self._bus.send_units(True, self._bus.run)
    # #endif


def _paint_bits(
    self, x: int, y: int, width: int, height: int, bits: bytes, stride: int, color: int
) -> None:
    """Paint each stretch of 1 bits in the rows of a bitmap."""
    for row in range(height):
        length = 0
        for at in range(width + 1):
            if at < width and bits[row * stride + at // 8] & 0x80 >> at % 8:
                length += 1
            elif length:
                self.fill_rect(x + at - length, y + row, length, 1, color)
                length = 0
