def _find_baudrate(self) -> int:
    """Ask for less and less until the clock is within the limit, as some ports round it up."""
    for eighths in range(8, 2, -1):
        baudrate = self._limit * eighths // 8
        try:
            self._spi.init(baudrate=baudrate, polarity=SPI_MODE >> 1, phase=SPI_MODE & 1)
        except ValueError:
            continue
        if _clock_of(self._spi, "baudrate=") <= self._limit:
            return baudrate
    raise ValueError(f"spi cannot run at {self._limit} Hz or a little less")

def set_up(self, *reset_state) -> None:
    """Set the clock and the mode."""
    try:
        if self._baudrate:
            self._spi.init(baudrate=self._baudrate, polarity=SPI_MODE >> 1, phase=SPI_MODE & 1)
        else:
            self._baudrate = self._find_baudrate()
        # #if WITH_LATE_SAMPLING
        if self.is_shared or is_in_reset:
            # Some ports move the clock to its idle level only as a transfer starts, and a
            # display that listens would take that edge for a bit.
            self._spi.write(b"\x00")
        # #endif
        self.is_set_up = True
    except OSError as error:
        self.error = error
# #if !WITH_RS_PIN


def _transfer(self, packet: bytes) -> None:
    """Make one transfer. Once one has failed, the call sends nothing more."""
    if not (self.is_set_up or self.error):
        self.set_up()
    if self.error:
        return
    try:
        self._cs(0)
        self._spi.write(packet)
    except OSError as error:
        self.error = error
    finally:
        self._cs(1)
# #endif
