# #if !WITH_CHARACTER
def send_command(self, command: int, parameters: "list[int] | bytes" = b"") -> None:
    """Send an instruction and its parameters. The driver does not keep the effect."""
    _check_range("command", command, 0x100)
    for unit in parameters:
        # #if WITH_WORDS
        _check_range("parameters", unit, 0x10000)
        # #else
        _check_range("parameters", unit, 0x100)
        # #endif
    # #if WITH_COLOR
    self._require_awake()
    self._begin()
    # #if WITH_MAPPING || WITH_OFFSETS
    by_rows = _ROTATIONS[self._rotation][0]
    # #else
    by_rows = _ROTATIONS[self._rotation]
    # #endif
    if self._mode == by_rows ^ _TRANSPOSE:
        _apply_mode(self._bus, by_rows)  # the caller may send pixels of its own
    self._mode = self._columns = self._rows = None
    # #else
    self._begin()
    # #endif
    # #if !WITH_COLOR && !WITH_GREY && !WITH_WORD_ROWS
    self._counter = None
    # #endif
    self._bus.send_unit(False, command)
    for unit in parameters:
        # #if WITH_DATA_PARAMETERS
        self._bus.send_unit(True, unit)
        # #else
        self._bus.send_unit(False, unit)
        # #endif
    self._end()


# #endif
# #if WITH_FUNCTIONS
# #insert spec_functions


# #endif
# #if WITH_SETTINGS
def _set(self, setting: int, at: int, unit: int, keeps: int = 0, sends: bool = True) -> None:
    """Remember a new value for one step of a setting, but for the bits of keeps."""
    steps = self._settings[setting] = self._settings[setting] or list(_SETTINGS[setting])
    steps[at] = steps[at] & (keeps | ~_STEP_VALUE) | unit
    if sends:
        self._run_steps(steps)


# #endif
