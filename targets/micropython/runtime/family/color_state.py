def _adopt_defaults(self) -> None:
    """Remember the settings that init leaves."""
    self.set_rotation(0)
    self._is_lit = True
    # #if WITH_SETTINGS
    self._settings = [()] * len(_SETTINGS)  # the steps of each that a method has changed
    # #endif
    # #if WITH_INVERSION
    self._is_inverted = False
    # #endif
    # #if WITH_SCROLL
    self._scroll = None
    # #endif


def _require_awake(self) -> None:
    if self._power != _AWAKE:
        remedy = "init" if self._power == _POWERED_OFF else "wake"
        raise RuntimeError(f"the display is not awake: call {remedy}()")


def _apply_effects(self) -> None:
    """Send what may share a register with the display switch, and so waits until it is on."""
    # #if WITH_INVERSION
    self._run_steps(_INVERT_ON_STEPS if self._is_inverted else _INVERT_OFF_STEPS)
    # #endif
    # #if WITH_SCROLL
    if self._scroll is not None:
        _apply_scroll(self._bus, self._scroll)
    # #endif
    # #insert resend_settings


def _apply_display(self) -> None:
    self._run_steps(_DISPLAY_ON_STEPS if self._is_lit else _DISPLAY_OFF_STEPS)
    # #if WITH_INVERSION || WITH_SCROLL || WITH_SETTINGS
    if self._is_lit:
        self._apply_effects()
    # #endif


def _restore(self) -> None:
    """Make up for any register write that the controller may have missed."""
    self._mode = self._columns = self._rows = None
    self._apply_display()


def _start_up(self, steps: tuple, rest: tuple) -> None:
    """Run steps up to the dark display, clear its memory, and run the rest."""
    self._run_steps(steps)
    self._repeat_pixel(0, _CLEAR_COUNT)
    self._run_steps(rest)
    self._columns = _INITIAL_COLUMN_START << 16 | _INITIAL_COLUMN_END
    self._rows = _INITIAL_ROW_START << 16 | _INITIAL_ROW_END


def _depart(self) -> None:
    """Start a change of power state. One that stops part-way needs init."""
    self._power = _POWERED_OFF
    self._take_bus()


def _arrive(self, power: int) -> None:
    self._end()
    self._power = power
    self._mode = None


def _power_down(self, steps: tuple, power: int) -> None:
    if self._power == power:
        return
    self._require_awake()
    self._power = _POWERED_OFF
    self._begin()
    if self._is_lit:
        self._run_steps(_DISPLAY_OFF_STEPS)
    self._run_steps(steps)
    self._arrive(power)
