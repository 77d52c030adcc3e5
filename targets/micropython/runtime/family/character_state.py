def _adopt_defaults(self) -> None:
    """Remember the state that init leaves."""
    self._column = self._row = 0  # past a row's end, the column is outside the glass
    self._shift = 0  # how far the picture is shifted to the right
    self._display_control = _INITIAL_DISPLAY_CONTROL
    self._adopt_entry_mode(_INITIAL_ENTRY_MODE)
    # #if WITH_SETTINGS
    self._settings = [()] * len(_SETTINGS)  # the steps of each that a method has changed
    # #endif
    # #if WITH_TWO_CHIPS
    self._cursor_chip = 0  # the enable pin of the controller that shows the cursor
    # #endif
    # #if WITH_LETTERS
    self._slot_letters = [None] * GLYPH_SLOTS
    self._user_slots = _DECLARED_SLOTS  # a bit for each slot that the program has taken
    self._held_codes = 0  # a bit for each glyph code in a cell that is not remembered
    # #endif
    # #if WITH_CONTRAST
    self._contrast = None
    # #endif
    # #if WITH_BACKLIGHT_SWITCH && WITH_BACKPACK
    self._bus.levels = _LIGHT_ON
    # #endif
    # #if WITH_BACKLIGHT_SWITCH && WITH_TWO_PORTS
    self._bus.other_levels = _OTHER_LIGHT_ON
    # #endif
    # #if WITH_BACKLIGHT_COLOR
    self._bus.red = self._bus.green = self._bus.blue = 255
    self._is_lit = True
    # #endif
    # #if WITH_SHADOW
    self._blank_shadow()
    # #endif


def _blank_shadow(self) -> None:
    for line in self._shadow:
        for column in range(ROW_CELLS):
            line[column] = _BLANK
    self._trusts_shadow = True


def _lose_track(self) -> None:
    self._counter = _COUNTER_UNKNOWN
    # #if WITH_SHADOW
    self._trusts_shadow = False
    # #endif


def _instruct(self, instruction: int) -> None:
    # #if WITH_TWO_CHIPS
    self._bus.chips = _FIRST_CHIP | _SECOND_CHIP
    # #endif
    self._bus.send_unit(False, instruction)


def _adopt_entry_mode(self, mode: int) -> None:
    self._entry_mode = mode
    self._step = 1 if mode & _ENTRY_INCREMENT else -1


def _apply_entry_mode(self, mode: int) -> None:
    self._adopt_entry_mode(mode)
    self._instruct(mode)


def _apply_display_control(self) -> None:
    # #if WITH_TWO_CHIPS
    self._cursor_chip = 0
    self._instruct(self._display_control & ~_CURSOR_BITS)
    # #else
    self._instruct(self._display_control)
    # #endif


def _change_display_control(self, bit: int, on: bool) -> None:
    self._begin()
    self._display_control = self._display_control & ~bit | (bit if on else 0)
    self._apply_display_control()
    self._finish()


def _go_to_origin(self, instruction: int) -> None:
    """Send clear or home, which take much longer than the other instructions."""
    self._instruct(instruction)
    # #if WITH_LONG_WAIT
    self._bus.wait_us(_LONG_WAIT_US)
    # #endif
    self._column = self._row = self._shift = 0
    self._counter = _FIRST_ADDRESS


def _restart(self, steps: tuple) -> None:
    # #if WITH_STREAMING
    self._run_start = self._run_end = 0
    # #endif
    # #if WITH_TWO_CHIPS
    self._bus.chips = _FIRST_CHIP | _SECOND_CHIP
    # #endif
    # #if WITH_SYNC
    self._bus.open_bus()
    # #endif
    self._run_steps(steps)
    # #if WITH_LED_CHIP
    self._bus.start_backlight(self._is_lit)
    # #endif
    self._counter = _FIRST_ADDRESS


def _redraw(self) -> None:
    """Send the shadow, from left to right, to a controller that has just been cleared."""
    self._trusts_shadow = True
    self._step = 1
    # #if WITH_ODD_ENTRY
    self._instruct(_PLAIN_ENTRY)
    # #endif
    # #if WITH_LETTERS
    self._held_codes = 0
    self._resend_letters()
    # #endif
    for row in range(ROWS):
        # #if WITH_STREAMING
        for column in range(ROW_CELLS):
            self._send_cell(column, row)
        self._flush_run()
        # #else
        line = self._shadow[row]
        for column in range(ROW_CELLS):
            if line[column] != _BLANK:
                self._send_cell(column, row, line[column])
        # #endif


def _restore(self) -> None:
    """Bring a controller in any state to the one that the driver remembers."""
    # #if WITH_SHADOW
    self._restart(self._start_steps())
    if not self._display_control & _DISPLAY_ON:
        self._instruct(_INITIAL_DISPLAY_CONTROL & ~_DISPLAY_ON)  # the text must not flash up
    self._redraw()
    # #else
    self._restart(_RESYNC_STEPS)
    # #if WITH_LETTERS
    # #if WITH_ODD_ENTRY
    self._instruct(_PLAIN_ENTRY)
    # #endif
    self._resend_letters()
    # #endif
    # #endif
    # #if WITH_ODD_ENTRY && !WITH_SHADOW
    self._apply_entry_mode(self._entry_mode)
    # #else
    if self._entry_mode != _PLAIN_ENTRY:
        self._apply_entry_mode(self._entry_mode)
    # #endif
    # #if WITH_TWO_CHIPS
    self._apply_display_control()
    # #else
    if self._display_control != _INITIAL_DISPLAY_CONTROL:
        self._apply_display_control()
    # #endif
    for _ in range(self._shift):
        self._instruct(_SHIFT_RIGHT)
    # #if WITH_CONTRAST
    if self._contrast is not None:
        _apply_contrast(self._bus, self._contrast)
    # #endif
    # #insert resend_settings
    if self._display_control & _CURSOR_BITS:
        self._place_cursor()


def _finish(self) -> None:
    # #if WITH_STREAMING
    self._flush_run()
    # #endif
    if self._display_control & _CURSOR_BITS:
        self._place_cursor()
    self._end()
