# #if WITH_BACKLIGHT_PIN
def set_backlight(self, on: bool) -> None:
    """Switch the backlight."""
    _output(self._backlight, 1 if on else 0)
# #endif
