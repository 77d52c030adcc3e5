def _select_chip(self, row: int) -> None:
    chip = _FIRST_CHIP if row < _SECOND_CHIP_ROW else _SECOND_CHIP
    if self._bus.chips != chip:
        self._bus.chips = chip
        self._counter = _COUNTER_UNKNOWN


def _seek(self, column: int, row: int) -> None:
    """Set the address counter to a cell, unless it is there already."""
    # #if WITH_TWO_CHIPS
    self._select_chip(row)
    # #endif
    address = _address_of(column, row)
    if self._counter != address:
        self._counter = address
        self._bus.send_unit(False, address)


# #if WITH_STREAMING
def _flush_run(self) -> None:
    row, start, end = self._run_row, self._run_start, self._run_end
    if start == end:
        return
    # #if WITH_TWO_CHIPS
    self._select_chip(row)
    # #endif
    bus = self._bus
    # #if WITH_SHADOW
    _copy_part(bus.run, self._shadow[row], start, end)
    # #else
    _copy_part(bus.run, self._line, start, end)
    # #endif
    address = _address_of(start, row)
    if self._counter == address:
        bus.send_units(True, bus.run)
    else:
        bus.send_run(address, bus.run)
    self._run_end = start
    # #if WITH_COUNTER_JUMPS
    counter = address + (end - start) * self._step
    self._counter = _COUNTER_JUMPS.get(counter, counter)
    # #else
    self._counter = address + (end - start) * self._step
    # #endif


def _send_cell(self, column: int, row: int) -> None:
    """Add a cell to the run. A short gap is resent, as that beats a new address."""
    gap = column - self._run_end  # negative from right to left, so each cell goes alone
    # #if WITH_SPLIT
    if not 0 <= gap <= _MAX_GAP or self._run_start < _SPLIT_COLUMN <= column:
        self._flush_run()
    # #else
    if not 0 <= gap <= _MAX_GAP:
        self._flush_run()
    # #endif
    if self._run_start == self._run_end:
        self._run_row, self._run_start = row, column
    self._run_end = column + 1


# #else
def _send_cell(self, column: int, row: int, code: int) -> None:
    self._seek(column, row)
    self._bus.send_unit(True, code)
    # #if WITH_COUNTER_JUMPS
    counter = self._counter + self._step
    self._counter = _COUNTER_JUMPS.get(counter, counter)
    # #else
    self._counter += self._step
    # #endif


# #endif
def _first_column(self) -> int:
    return 0 if self._step > 0 else COLUMNS - 1


def _start_next_row(self) -> bool:
    """Return False, with the cursor outside the glass, when there is no next row."""
    # #if WITH_STREAMING
    self._flush_run()
    # #endif
    if self._row == ROWS - 1:
        # #if WITH_TWO_CHIPS
        self._column = ROW_CELLS
        # #else
        if not self._entry_mode & _ENTRY_SHIFT:  # autoscroll drops nothing
            self._column = ROW_CELLS
        # #endif
        return False
    self._row += 1
    self._column = self._first_column()
    return True


def _ring_column(self) -> int:
    """With autoscroll the cursor leaves its row's cells, and goes round its memory line."""
    # #if WITH_SPLIT
    start = -_SHIFT_PERIOD if self._column < 0 else _SPLIT_COLUMN  # a line each way
    if 0 <= self._column < _SPLIT_COLUMN:
        return self._column
    return start + (self._column - start) % _SHIFT_PERIOD
    # #elif WITH_FOLD
    start = 0 if self._row < _FOLD_ROW else -COLUMNS
    return start + (self._column - start) % _SHIFT_PERIOD
    # #else
    return self._column % _SHIFT_PERIOD
    # #endif


def _run_on(self, code: int) -> None:
    """Send a cell of the ring. The shadow gets it if it is one of a row's."""
    column, row, step = self._ring_column(), self._row, self._step
    # #if WITH_STREAMING
    self._flush_run()
    # #endif
    self._seek(column, row)
    self._bus.send_unit(True, code)
    self._counter += step
    self._column = column + step
    self._shift = (self._shift - step) % _SHIFT_PERIOD
    # #if WITH_SHADOW
    # #if WITH_SPLIT
    if column < _SPLIT_COLUMN - _SHIFT_PERIOD:
        column += _SHIFT_PERIOD
    # #elif WITH_FOLD
    if column < 0:
        column, row = column + COLUMNS, row - _FOLD_ROW
    elif column >= COLUMNS and row + _FOLD_ROW < ROWS:
        column, row = column - COLUMNS, row + _FOLD_ROW
    # #endif
    if 0 <= column < ROW_CELLS:
        self._shadow[row][column] = code
    # #if WITH_LETTERS
    elif code < _GLYPH_CODES:
        self._held_codes |= 1 << code
    # #endif
    # #endif


def _put_cell(self, code: int) -> None:
    autoscroll = self._entry_mode & _ENTRY_SHIFT
    # #if !WITH_TWO_CHIPS
    if autoscroll and not 0 <= self._column < ROW_CELLS:
        self._run_on(code)
        return
    # #endif
    # #if WITH_WRAP
    if not 0 <= self._column < ROW_CELLS and not self._start_next_row():
        return
    # #else
    if not 0 <= self._column < ROW_CELLS:
        return
    # #endif
    column, row = self._column, self._row
    self._column = column + self._step
    # #if WITH_SHADOW
    line = self._shadow[row]
    if line[column] == code and self._trusts_shadow and not autoscroll:
        return
    line[column] = code
    # #elif WITH_STREAMING
    self._line[column] = code
    # #endif
    # #if WITH_STREAMING
    self._send_cell(column, row)
    # #else
    self._send_cell(column, row, code)
    # #endif
    if autoscroll:
        self._shift = (self._shift - self._step) % _SHIFT_PERIOD


def _place_cursor(self) -> None:
    """Set the address counter, where the cursor shows, to the cell that is written next."""
    column, row = self._column, self._row
    if not 0 <= column < ROW_CELLS:
        # #if WITH_WRAP
        column = self._first_column()
        if row < ROWS - 1:
            row += 1
        else:
            column = COLUMNS - 1 - column
        # #else
        column = 0 if self._step < 0 else ROW_CELLS - 1
        # #endif
    # #if !WITH_TWO_CHIPS
    if self._entry_mode & _ENTRY_SHIFT:
        column, row = self._ring_column(), self._row
    # #endif
    self._seek(column, row)
    # #if WITH_TWO_CHIPS
    chip = self._bus.chips
    if self._cursor_chip != chip:
        self._apply_display_control()
        self._bus.chips = self._cursor_chip = chip
        self._bus.send_unit(False, self._display_control)
    # #endif
