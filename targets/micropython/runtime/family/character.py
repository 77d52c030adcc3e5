_COUNTER_UNKNOWN = const(0)
_PLAIN_ENTRY = const(_ENTRY_MODE | _ENTRY_INCREMENT)
_CURSOR_BITS = const(_CURSOR_ON | _BLINK_ON)
_NEWLINE = const(0x0A)
_RETURN = const(0x0D)
_TEXT_BYTES = const(256)  # a longer str enlarges print's buffer
_LONGEST_RUN = const(ROW_CELLS + GLYPH_ROWS)  # room for a row, or a glyph
_BYTE_BUFFERS = (bytes, bytearray)

# #if WITH_UNICODE
# #insert code_ranges
# #endif
# #if WITH_LETTERS


_LETTER_SIZE = const(GLYPH_ROWS + 1)  # its rows, and the code that shows when no slot is free

# #insert letters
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
    elif column < 0:
        column += _SHIFT_PERIOD
    # #endif
    return _ROW_ADDRESSES[row] + column


class Display:
    """A character display. Positions are (column, row), and count from 0.

    # #insert errors
    """

    def __init__(self, *wiring) -> None:
        # #insert attach
        # #if WITH_SHADOW
        self._shadow = [bytearray(ROW_CELLS) for _ in range(ROWS)]
        # #elif WITH_STREAMING
        self._line = bytearray(ROW_CELLS)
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
        self._restart(self._start_steps())
        # #if WITH_BACKLIGHT_PIN
        self.set_backlight(True)
        # #endif
        self._finish()

    def resume(self) -> None:
        """In place of init: take over a display that has stayed on, and keep its picture."""
        self._take_bus()
        # #insert hold_pins
        self._adopt_defaults()
        # #if WITH_SHADOW
        self._trusts_shadow = False
        # #endif
        # #if WITH_LETTERS
        self._held_codes = 0xFF  # any glyph may be on the glass
        # #endif
        self._restart(_RESUME_STEPS)
        self._finish()

    # #insert reset

    def refresh(self) -> None:
        # #if WITH_SHADOW
        """Resynchronise the controller and redraw. Glyphs from define_glyph are not reloaded."""
        # #else
        """Resynchronise the controller and restore its settings. The text stays as it is."""
        # #endif
        self._take_bus()
        # #if WITH_PROBE
        self._bus.probe()
        # #endif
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
        # #if WITH_LETTERS
        self._held_codes = 0
        # #endif
        self._finish()

    def home(self) -> None:
        """Put the cursor at (0, 0) and undo any shift."""
        self._begin()
        self._go_to_origin(_RETURN_HOME)
        self._finish()

    def set_cursor(self, column: int, row: int) -> None:
        """Choose the cell that is written next."""
        _check_range("column", column, ROW_CELLS)
        _check_range("row", row, ROWS)
        self._begin()
        self._column, self._row = column, row
        self._finish()

    def move_cursor(self, cells: int) -> None:
        """Move the cursor within its row; to the left if cells is negative."""
        self.set_cursor(self._column + cells, self._row)

    def print(self, text: str | bytes | float) -> None:
        """Show a str, UTF-8 bytes or a number at the cursor.

        # #if WITH_UNICODE
        A character that the display lacks takes one fallback cell. U+0000 to U+0007 are the
        character codes of glyphs, and U+0008 stands for code 0.
        # #if WITH_LETTERS
        A letter that the spec adds takes a free glyph slot, or else shows as its base letter.
        # #endif
        # #else
        Each of its bytes is a character code.
        # #endif
        # #if WITH_WRAP
        Text wraps, LF starts the next row, CR is ignored, and text past the last cell is dropped.
        # #else
        LF starts the next row, CR is ignored, and text past ROW_CELLS is dropped.
        # #endif
        """
        text = _as_text(text)
        if isinstance(text, str):
            # Looping over a str would allocate for each character that is new to the interpreter.
            self._text[:] = b""
            self._text.extend(text)
            text = self._text
        _check_bytes("byte", text)
        self._begin()
        # #if WITH_LETTERS && WITH_SHADOW
        self._put_letters(text)
        # #elif WITH_LETTERS
        self._put_text(text)
        # #elif WITH_UNICODE
        # #insert character_text
        # #else
        for code in text:
            if code == _NEWLINE:
                self._start_next_row()
            elif code != _RETURN:
                self._put_cell(code)
        # #endif
        self._finish()

    def write(self, codes: bytes) -> None:
        """Show raw character codes at the cursor. They fill the rows as text does."""
        _check_bytes("code", codes)
        self._begin()
        for code in codes:
            # #if WITH_LETTERS
            self._put_code(code)
            # #else
            self._put_cell(code)
            # #endif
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
        # #if WITH_LETTERS
        self._claim_slot(slot)
        self._load_glyph(slot, rows)
        # #else
        # #insert character_glyph
        # #endif
        self._finish()

    # #insert character_settings

    # #insert backlight

    # #insert functions

    # #insert character_state

    # #insert character_cells
    # #if WITH_LETTERS

    # #insert character_letters
    # #endif

    # #insert calls
