# #if WITH_BACKLIGHT_PIN
def set_backlight(self, on: bool) -> None:
    """Switch the backlight."""
    if self._backlight is not None:
        # #if WITH_LOW_LIGHT
        _output(self._backlight, 0 if on else 1)
        # #else
        _output(self._backlight, 1 if on else 0)
        # #endif
# #endif
