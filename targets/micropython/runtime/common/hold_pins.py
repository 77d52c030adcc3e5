# #if WITH_RESET
if self._reset is not None:
    _output(self._reset, 1)
# #endif
# #if WITH_BACKLIGHT_PIN
self.set_backlight(True)
# #endif
