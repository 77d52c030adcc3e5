# #if WITH_NEEDS_RESET
if reset is None and not shares_reset:
    raise ValueError("a reset pin is needed")
# #endif
# #if WITH_EPAPER
if reset is None or busy is None:
    raise ValueError("a reset pin and a BUSY pin are needed")
# #endif
self._bus = _Bus(*bus_wiring)
# #if WITH_RESET
self._reset = reset
# #endif
# #if WITH_SHARED_RESET
self._pulses_reset = not (reset is None or shares_reset)
# #endif
# #if WITH_BACKLIGHT_PIN
self._backlight = backlight
# #endif
# #if !WITH_EPAPER
self._in_doubt = True
# #endif
self._is_busy = False
