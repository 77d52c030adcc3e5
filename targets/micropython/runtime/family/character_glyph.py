if self._step < 0:
    self._instruct(_PLAIN_ENTRY)  # the rows follow the entry direction too
# #if WITH_STREAMING
# #if WITH_TWO_CHIPS
self._bus.chips = _FIRST_CHIP | _SECOND_CHIP
# #endif
run = self._bus.run
run[:] = b""
for dots in rows:
    run.append(dots)
self._bus.send_run(_GLYPH_ADDRESS + slot * _GLYPH_STRIDE, run)
# #else
self._instruct(_GLYPH_ADDRESS + slot * _GLYPH_STRIDE)
for dots in rows:
    self._bus.send_unit(True, dots)
# #endif
self._counter = _COUNTER_UNKNOWN
if self._step < 0:
    self._instruct(self._entry_mode)
