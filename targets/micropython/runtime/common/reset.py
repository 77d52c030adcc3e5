# #if WITH_RESET
def pulse_reset(self) -> None:
    """Reset every display on a shared line. Call it for one of them, and then init for each."""
    if self._reset is None:
        raise ValueError("a reset pin is needed")
    # #if WITH_COLOR
    self._depart()
    # #else
    self._take_bus()
    # #endif
    # #if WITH_SOFT_INIT
    self._run_steps(_RESET_STEPS)
    # #else
    is_own, self._pulses_reset = self._pulses_reset, True
    try:
        self._run_steps(_RESET_STEPS)
    finally:
        self._pulses_reset = is_own
    # #endif
# #endif
