_COUNTER_UNKNOWN = const(0)
_PLAIN_ENTRY = const(_ENTRY_MODE | _ENTRY_INCREMENT)
_CURSOR_BITS = const(_CURSOR_ON | _BLINK_ON)
_NEWLINE = const(0x0A)
_TEXT_BYTES = const(256)  # a longer str enlarges print's buffer
_LONGEST_RUN = const(COLUMNS + GLYPH_ROWS)  # room for a row, or a glyph
_BYTE_BUFFERS = (bytes, bytearray)

# #if WITH_UNICODE
# #insert code_ranges
# #endif


def _check_bytes(name: str, values: bytes) -> None:
    if not isinstance(values, _BYTE_BUFFERS):
        for at in range(len(values)):
            _check_range(name, values[at], 0x100)


def _address_of(column: int, row: int) -> int:
    """Return the instruction that sets the address counter to a cell."""
    # #if WITH_SPLIT
    if column >= _SPLIT_COLUMN:
        column += _SPLIT_JUMP
    # #endif
    return _ROW_ADDRESSES[row] + column


class Display:
    """A character display. Positions are (column, row), and count from 0.

    # #insert errors
    """

    def __init__(self, *wiring) -> None:
        # #insert attach
        # #if WITH_SHADOW
        self._shadow = [bytearray(COLUMNS) for _ in range(ROWS)]
        # #elif WITH_STREAMING
        self._line = bytearray(COLUMNS)
        # #endif
        self._text = _reserve(_TEXT_BYTES)
        self._counter = _COUNTER_UNKNOWN  # the instruction that would set it to what it holds
        # #if WITH_STREAMING
        self._run_row = self._run_start = self._run_end = 0  # cells that wait to be sent
        # #endif
        self._adopt_defaults()

    def init(self) -> None:
        """Start the display from any state, and leave it blank and lit."""
        self._take_bus()
        self._adopt_defaults()
        self._restart(_INIT_STEPS)
        # #if WITH_BACKLIGHT_PIN
        self.set_backlight(True)
        # #endif
        self._finish()

    def refresh(self) -> None:
        # #if WITH_SHADOW
        """Resynchronise the controller and redraw. Glyphs from define_glyph are not reloaded."""
        # #else
        """Resynchronise the controller and restore its settings. The text stays as it is."""
        # #endif
        self._take_bus()
        self._restore()
        self._finish()

    def clear(self) -> None:
        """Blank every cell, put the cursor at (0, 0) and undo any shift."""
        self._begin()
        self._go_to_origin(_CLEAR_DISPLAY)
        if self._step < 0:
            self._instruct(self._entry_mode)  # clear also selects left to right
        # #if WITH_SHADOW
        self._blank_shadow()
        # #endif
        self._finish()

    def home(self) -> None:
        """Put the cursor at (0, 0) and undo any shift."""
        self._begin()
        self._go_to_origin(_RETURN_HOME)
        self._finish()

    def set_cursor(self, column: int, row: int) -> None:
        """Choose the cell that is written next."""
        _check_range("column", column, COLUMNS)
        _check_range("row", row, ROWS)
        self._begin()
        self._column, self._row = column, row
        self._finish()

    def move_cursor(self, cells: int) -> None:
        """Move the cursor within its row; to the left if cells is negative."""
        self.set_cursor(self._column + cells, self._row)

    def print(self, text: str | bytes) -> None:
        # #if WITH_UNICODE
        """Show a str, or UTF-8 bytes, at the cursor.

        A character that the display lacks takes one fallback cell. Text wraps, a newline starts
        the next row, and text past the last cell is dropped.
        """
        # #else
        """Show text at the cursor, each of its bytes as a character code.

        Text wraps, a newline starts the next row, and text past the last cell is dropped.
        """
        # #endif
        if isinstance(text, str):
            # Looping over a str would allocate for each character that is new to the interpreter.
            self._text[:] = b""
            self._text.extend(text)
            text = self._text
        _check_bytes("byte", text)
        self._begin()
        # #if WITH_UNICODE
        at, size = 0, len(text)
        while at < size:
            code = text[at]
            end = at + 1
            if is_own_code(code):
                self._put_cell(code)
            elif code == _NEWLINE:
                self._start_next_row()
            else:
                end = _character_end(text, at)
                self._put_cell(_look_up(_decode(text, at, end)))
            at = end
        # #else
        for code in text:
            if code == _NEWLINE:
                self._start_next_row()
            else:
                self._put_cell(code)
        # #endif
        self._finish()

    def write(self, codes: bytes) -> None:
        """Show raw character codes at the cursor. They wrap as text does."""
        _check_bytes("code", codes)
        self._begin()
        for code in codes:
            self._put_cell(code)
        self._finish()

    def define_glyph(self, slot: int, rows: bytes) -> None:
        # #if WITH_TALL_GLYPHS
        """Draw the character with code 2 * slot. Each row has five dots, the leftmost in bit 4."""
        # #else
        """Draw the character with code slot. Each row has five dots, the leftmost in bit 4."""
        # #endif
        _check_range("slot", slot, GLYPH_SLOTS)
        _check_bytes("row", rows)
        if len(rows) != GLYPH_ROWS:
            raise ValueError(f"a glyph has {GLYPH_ROWS} rows")
        self._begin()
        if self._step < 0:
            self._instruct(_PLAIN_ENTRY)  # the rows follow the entry direction too
        # #if WITH_STREAMING
        # #if WITH_TWO_CHIPS
        self._bus.chips = _FIRST_CHIP | _SECOND_CHIP
        # #endif
        run = self._bus.run
        run[:] = b""
        for dots in rows:
            run.append(dots)
        self._bus.send_run(_GLYPH_ADDRESS + slot * _GLYPH_STRIDE, run)
        # #else
        self._instruct(_GLYPH_ADDRESS + slot * _GLYPH_STRIDE)
        for dots in rows:
            self._bus.send_unit(True, dots)
        # #endif
        if self._step < 0:
            self._instruct(self._entry_mode)
        self._counter = _COUNTER_UNKNOWN
        self._finish()

    # #insert character_settings

    # #insert backlight

    # #insert character_state

    # #insert character_cells

    # #insert calls
