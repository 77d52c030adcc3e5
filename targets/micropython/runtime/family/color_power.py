def set_display(self, on: bool) -> None:
    """Show or hide the picture. It is kept either way."""
    self._require_awake()
    self._begin()
    if self._is_lit != bool(on):
        self._is_lit = bool(on)
        self._apply_display()
    self._end()


# #if WITH_INVERSION
def set_invert(self, on: bool) -> None:
    """Show each colour as its opposite."""
    self._require_awake()
    self._begin()
    self._is_inverted = on
    if self._is_lit:
        self._run_steps(_INVERT_ON_STEPS if on else _INVERT_OFF_STEPS)
    self._end()


# #endif
# #if WITH_SCROLL
def scroll(self, line: int) -> None:
    """Show the picture of rotation 0 moved up by line.

    The picture is a ring of SCROLL_LINES lines, and positions move with it.
    """
    _check_range("line", line, SCROLL_LINES)
    self._require_awake()
    self._begin()
    self._scroll = _SCROLL_BASE + line
    if self._is_lit:
        _apply_scroll(self._bus, self._scroll)
    self._end()


# #endif
# #if WITH_SLEEP
def sleep(self) -> None:
    """Save power until wake. The picture is kept."""
    self._power_down(_SLEEP_STEPS, _SLEEPING)


# #endif
# #if WITH_STANDBY
def standby(self) -> None:
    """Save more power until wake. The picture is lost."""
    self._power_down(_STANDBY_STEPS, _STANDING_BY)


# #endif
# #if WITH_SLEEP || WITH_STANDBY
def wake(self) -> None:
    """Stop saving power."""
    # #if WITH_SLEEP
    if self._power == _SLEEPING:
        self._depart()
        self._run_steps(_LEAVE_SLEEP_STEPS)
        if self._is_lit:
            self._apply_display()
        self._arrive(_AWAKE)
    # #endif
    # #if WITH_STANDBY
    if self._power == _STANDING_BY:
        self._depart()
        self._start_up(_LEAVE_STANDBY_STEPS, _LIGHT_STEPS if self._is_lit else _UNLIT_STEPS)
        # #if WITH_INVERSION || WITH_SCROLL || WITH_SETTINGS
        if self._is_lit:
            self._apply_effects()
        # #endif
        self._arrive(_AWAKE)
    # #endif
    self._require_awake()


# #endif
# #if WITH_POWER_OFF
def power_off(self) -> None:
    """Prepare for the supply to go, from any power state. Only init may follow."""
    # #if WITH_OFF_FROM_SLEEP
    if self._power == _SLEEPING:
        self._depart()
        self._run_steps(_OFF_FROM_SLEEP_STEPS)
        self._end()
    # #endif
    # #if WITH_OFF_FROM_STANDBY
    if self._power == _STANDING_BY:
        self._depart()
        self._run_steps(_OFF_FROM_STANDBY_STEPS)
        self._end()
    # #endif
    # #if WITH_SLEEP || WITH_STANDBY
    if self._power > _AWAKE:
        self._power = _POWERED_OFF
    # #endif
    self._power_down(_POWER_OFF_STEPS, _POWERED_OFF)


# #endif
