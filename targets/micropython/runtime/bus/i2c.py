class _Bus:
    """I2C, with a control byte that tells commands from data."""

    def __init__(self, *bus_wiring) -> None:
        # #if WITH_CHARACTER
        if _is_too_fast(i2c):
            raise ValueError(f"i2c is too fast: open it with freq={I2C_CLOCK_HZ} or less")
        # #endif
        self._i2c = i2c
        self._address = address
        # One buffer for a whole transaction: writevto allocates on some ports.
        # #if WITH_STREAMING
        self._frame = _reserve(_LONGEST_RUN + 3)
        self._header = _reserve(3)
        self.run = _reserve(_LONGEST_RUN)
        # #if !WITH_CHARACTER && !WITH_GREY
        # The transactions of the longest run. Each starts on the last byte of the one before.
        self._line = bytearray(_LONGEST_RUN + 3)
        line = memoryview(self._line)
        starts = range(0, len(line) - 1, _MAX_TRANSFER - 1)
        self._parts = [line[start : start + _MAX_TRANSFER] for start in starts]
        # #endif
        # #else
        self._frame = _reserve(2)
        # #endif
        # #if WITH_LED_CHIP
        self._packet = _reserve(2)
        self.red = self.green = self.blue = 0  # of the backlight, while it is on
        # #endif
        self.error = None

    # #insert i2c_transmit

    def probe(self) -> None:
        """Fail unless a display is there. It gets a control byte that nothing follows."""
        self._frame[:] = b""
        self._frame.append(_CONTROL_COMMANDS)
        self._transmit()

    def send_unit(self, is_data: bool, byte: int) -> None:
        # #if !WITH_STREAMING
        """Send one byte in a transaction: at this clock a stream would overrun the controller."""
        # #endif
        frame = self._frame
        frame[:] = b""
        frame.append(_CONTROL_DATA if is_data else _CONTROL_COMMANDS)
        frame.append(byte)
        self._transmit()
        # #if WITH_PACING
        self.wait_us(_DATA_WAIT_US if is_data else _COMMAND_WAIT_US)
        # #endif

    # #if WITH_STREAMING
    def _send_frames(self, control: int, units: bytes) -> None:
        """Send units in as few transactions as will hold them, the first after the header."""
        frame, header = self._frame, self._header
        start = 0
        while start < len(units):
            header.append(control)
            end = start + _MAX_TRANSFER - len(header)
            _copy_part(frame, units, start, end)
            frame[:0] = header
            self._transmit()
            header[:] = b""
            start = end

    def send_units(self, is_data: bool, units: bytes) -> None:
        self._header[:] = b""
        self._send_frames(_CONTROL_DATA if is_data else _CONTROL_COMMANDS, units)

    # #if WITH_CHARACTER
    def send_run(self, command: int, data: bytes) -> None:
        """Send a command, and data after it."""
        header = self._header
        header[:] = b""
        header.append(_CONTROL_ONE_COMMAND)
        header.append(command)
        self._send_frames(_CONTROL_DATA, data)

    # #elif !WITH_GREY
    def send_run(self, command: int, data: bytes) -> None:
        """Send a command, and data after it. A control byte replaces a byte that has been sent."""
        if self.error:
            return
        line, left = self._line, 3 + len(data)
        line[1], line[2] = command, _CONTROL_DATA
        line[3:left] = data
        control = _CONTROL_ONE_COMMAND
        try:
            for part in self._parts:
                part[0] = control
                if left > _MAX_TRANSFER:
                    if self._i2c.writeto(self._address, part) != _MAX_TRANSFER:
                        raise OSError(EIO)
                    control, left = _CONTROL_DATA, left - (_MAX_TRANSFER - 1)
                    continue
                if left < len(part):
                    self._frame[:] = part
                    part = self._frame
                    part[left:] = b""
                if self._i2c.writeto(self._address, part) != left:
                    raise OSError(EIO)
                return
        except OSError as error:
            self.error = error

    # #endif
    # #endif
    # #if WITH_LED_CHIP
    # #insert led_chip

    # #endif
    # #insert wait
