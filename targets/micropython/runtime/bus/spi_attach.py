# #if !WITH_RS_PIN
if cs is None:
    raise ValueError("a cs pin is needed")
# #endif
if baudrate is None:
    # #if WITH_FAST_SPI
    baudrate = _default_clock(spi)
    # #else
    baudrate = SPI_CLOCK_HZ
    # #endif
if not (isinstance(baudrate, int) and 0 < baudrate <= SPI_CLOCK_HZ):
    raise ValueError(f"baudrate must be an integer from 1 to {SPI_CLOCK_HZ}")
self._spi = spi
self._limit = baudrate
self._baudrate = 0  # what to ask for, once that is known
# #if WITH_RS_PIN
self._cs = _unwired if cs is None else _output(cs, 1)
# #else
self._cs = _output(cs, 1)
# #endif
# #if WITH_RS_PIN
self._rs = _output(rs, 0)
# #endif
# #if WITH_SYNC_BYTE
self._unit = bytearray(3)
# #else
self._unit = bytearray(1)
# #endif
# #if WITH_PLAIN_WINDOWS
self._span = bytearray(4)
# #endif
# #if WITH_STREAMING
self.run = _reserve(_LONGEST_RUN)
# #endif
self.is_shared = cs is not None
self.is_set_up = False
self.error = None
