def set_display(self, on: bool) -> None:
    """Show or hide the text. It is kept either way."""
    self._change_display_control(_DISPLAY_ON, on)


def show_cursor(self, on: bool) -> None:
    """Underline the cell at the cursor."""
    self._change_display_control(_CURSOR_ON, on)


def set_blink(self, on: bool) -> None:
    """Blink the cell at the cursor."""
    self._change_display_control(_BLINK_ON, on)


def set_entry_mode(self, right_to_left: bool, autoscroll: bool) -> None:
    # #if WITH_TWO_CHIPS
    """Choose the direction of writing. autoscroll must be False."""
    if autoscroll:
        raise ValueError("autoscroll would shift only one half of this glass")
    self._begin()
    self._apply_entry_mode(_ENTRY_MODE if right_to_left else _PLAIN_ENTRY)
    # #else
    """Choose the direction of writing. With autoscroll the picture moves, not the cursor."""
    self._begin()
    mode = _ENTRY_MODE if right_to_left else _PLAIN_ENTRY
    self._apply_entry_mode(mode | _ENTRY_SHIFT if autoscroll else mode)
    # #endif
    self._finish()


def shift_display(self, cells: int) -> None:
    """Shift the picture right; left if cells is negative. Positions move with it."""
    if not isinstance(cells, int):
        raise ValueError("cells must be an integer")
    self._begin()
    for _ in range(abs(cells) % _SHIFT_PERIOD):
        self._instruct(_SHIFT_RIGHT if cells > 0 else _SHIFT_LEFT)
    self._shift = (self._shift + cells) % _SHIFT_PERIOD
    self._finish()


def send_command(self, command: int) -> None:
    """Send an instruction as it is, and wait for it. The driver does not follow its effect."""
    _check_range("command", command, 0x100)
    self._begin()
    self._instruct(command)
    # #if WITH_LONG_WAIT
    if command < _FIRST_SHORT_INSTRUCTION:
        self._bus.wait_us(_LONG_WAIT_US)
    # #endif
    self._lose_track()
    self._end()


def send_data(self, byte: int) -> None:
    """Send a data byte as it is. The driver does not follow its effect."""
    _check_range("byte", byte, 0x100)
    self._begin()
    # #if WITH_TWO_CHIPS
    self._bus.chips = _FIRST_CHIP | _SECOND_CHIP
    # #endif
    self._bus.send_unit(True, byte)
    self._lose_track()
    self._end()


# #if WITH_READS
def read_status(self) -> int:
    """Read the busy flag (bit 7) and the address counter."""
    self._begin()
    status = self._bus.receive_unit(False)
    self._end()
    return status


def read(self, column: int, row: int, count: int) -> bytes:
    """Read count cells of one row from the controller. The cursor stays."""
    _check_range("column", column, COLUMNS)
    _check_range("row", row, ROWS)
    _check_range("count", count, COLUMNS - column + 1)
    codes = bytearray(count)
    self._begin()
    for at in range(count):
        # A read gives the right cell only after an address has been set.
        self._instruct(_address_of(column + at, row))
        codes[at] = self._bus.receive_unit(True)
    self._counter = _COUNTER_UNKNOWN
    self._finish()
    return bytes(codes)


# #endif
# #if WITH_CONTRAST
def set_contrast(self, level: int) -> None:
    """Set the contrast, from 0 to CONTRAST_MAX."""
    _check_range("level", level, CONTRAST_MAX + 1)
    self._begin()
    self._contrast = level
    _apply_contrast(self._bus, level)
    self._finish()


# #endif
# #if WITH_BACKLIGHT_SWITCH
def set_backlight(self, on: bool) -> None:
    """Switch the backlight."""
    self._begin()
    # #if WITH_BACKLIGHT_COLOR
    self._is_lit = on
    # #endif
    self._bus.switch_backlight(on)
    self._finish()


# #endif
# #if WITH_BACKLIGHT_COLOR
def set_backlight_color(self, red: int, green: int, blue: int) -> None:
    # #if WITH_BACKPACK
    """Set the colour that the backlight has while on. Levels are 0 to 255; above 0 is full."""
    # #else
    """Set the colour that the backlight has while on. Each level is 0 to 255."""
    # #endif
    _check_range("red", red, 256)
    _check_range("green", green, 256)
    _check_range("blue", blue, 256)
    bus = self._bus
    bus.red = red
    bus.green = green
    bus.blue = blue
    self._begin()
    bus.switch_backlight(self._is_lit)
    self._finish()


# #endif
