self._bus = _Bus(*bus_wiring)
# #if WITH_RESET
self._reset = reset
# #endif
# #if WITH_BACKLIGHT_PIN
self._backlight = backlight
# #endif
self._in_doubt = True
self._is_busy = False
