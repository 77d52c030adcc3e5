class _Bus:
    """Four-wire SPI, which other devices may share."""

    def __init__(self, *bus_wiring) -> None:
        self._spi = spi
        self._cs = _unwired if cs is None else _output(cs, 1)
        self._rs = _output(rs, 0)
        self._unit = bytearray(1)
        # #if WITH_STREAMING
        self.run = _reserve(_LONGEST_RUN)
        # #endif
        self.is_set_up = False
        self.error = None

    def send_units(self, is_data: bool, units: bytes) -> None:
        """Make one transfer. Once one has failed, the call sends nothing more."""
        if self.error:
            return
        try:
            if not self.is_set_up:
                self._spi.init(baudrate=SPI_CLOCK_HZ, polarity=SPI_MODE >> 1, phase=SPI_MODE & 1)
                self.is_set_up = True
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

    # #insert wait
