# #if WITH_RESET
def pulse_reset(self) -> None:
    """Reset every display on a shared line. Call it for one of them, and then init for each."""
    if self._reset is None:
        raise ValueError("this display has no reset pin")
    # #if WITH_COLOR
    self._depart()
    # #else
    self._take_bus()
    # #endif
    self._run_steps(_RESET_STEPS)
# #endif
