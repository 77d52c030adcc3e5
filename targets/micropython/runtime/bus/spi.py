# #if WITH_FAST_SPI
_ESP32_DEFAULT_HZ = const(500_000)
_ESP32_ANY_PINS_HZ = const(26_666_666)  # above this, a classic ESP32 crashes on most pins


def _default_clock(spi: SPI) -> int:
    """On an ESP32, only the program knows what its pins can do, and so its clock is kept."""
    if platform != "esp32":
        return SPI_CLOCK_HZ
    clock = _clock_of(spi, "baudrate=")
    return min(clock, SPI_CLOCK_HZ) if clock > _ESP32_DEFAULT_HZ else _ESP32_ANY_PINS_HZ


# #endif
class _Bus:
    """Four-wire SPI, which other devices may share if the display has a CS pin."""

    def __init__(self, *bus_wiring) -> None:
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
        self._cs = _unwired if cs is None else _output(cs, 1)
        self._rs = _output(rs, 0)
        self._unit = bytearray(1)
        # #if WITH_PLAIN_WINDOWS
        self._span = bytearray(4)
        # #endif
        # #if WITH_STREAMING
        self.run = _reserve(_LONGEST_RUN)
        # #endif
        self.is_shared = cs is not None
        self.is_set_up = False
        self.error = None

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

    def send_units(self, is_data: bool, units: bytes) -> None:
        """Make one transfer. Once one has failed, the call sends nothing more."""
        if not (self.is_set_up or self.error):
            self.set_up()
        if self.error:
            return
        try:
            self._rs(is_data)
            self._cs(0)
            self._spi.write(units)
        except OSError as error:
            self.error = error
        finally:
            self._cs(1)

    def send_unit(self, is_data: bool, byte: int) -> None:
        self._unit[0] = byte
        self.send_units(is_data, self._unit)
        # #if WITH_PACING
        self.wait_us(_DATA_WAIT_US if is_data else _COMMAND_WAIT_US)
        # #endif

    def send_run(self, command: int, data: bytes) -> None:
        """Send a command, and data after it."""
        self.send_unit(False, command)
        self.send_units(True, data)

    def send_pixels(self, pixels: bytes, count: int) -> None:
        """Send pixels count times, after the command that they follow."""
        if self.error:
            return
        try:
            self._rs(1)
            self._cs(0)
            for _ in range(count):
                self._spi.write(pixels)
        except OSError as error:
            self.error = error
        finally:
            self._cs(1)

    def send_window(self, columns: int | bool, rows: int | bool, pixels: bytes | None) -> None:
        """Send each span that is not False, the command that pixels follow, and any pixels."""
        if not (self.is_set_up or self.error):
            self.set_up()
        if self.error:
            return
        spi, rs, unit = self._spi, self._rs, self._unit
        try:
            rs(0)
            self._cs(0)
            if columns is not False:
                unit[0] = _SET_COLUMNS
                pack_into(">I", self._span, 0, columns)
                spi.write(unit)
                rs(1)
                spi.write(self._span)
                rs(0)
            if rows is not False:
                unit[0] = _SET_ROWS
                pack_into(">I", self._span, 0, rows)
                spi.write(unit)
                rs(1)
                spi.write(self._span)
                rs(0)
            unit[0] = _WRITE_MEMORY
            spi.write(unit)
            if pixels is not None:
                rs(1)
                spi.write(pixels)
        except OSError as error:
            self.error = error
        finally:
            self._cs(1)

    # #insert wait
