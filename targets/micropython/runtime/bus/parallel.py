_NO_ANSWER = const(0xFF)  # with no controller to pull them low, the data lines all read high


class _Bus:
    """RS, E and the data lines, driven pin by pin. A pin may change in no time at all."""

    def __init__(self, *bus_wiring) -> None:
        if len(data) != _DATA_LINES:
            raise ValueError(f"data must list {_DATA_LINES} pins")
        self._e = _output(e, 0)
        # #if WITH_TWO_CHIPS
        self._e2 = _output(e2, 0)
        self.chips = _FIRST_CHIP | _SECOND_CHIP  # the enable pins in use
        # #endif
        # #if WITH_READS
        self._rw = _output(rw, 0)
        self._is_driving = True
        # #endif
        self._rs = _output(rs, 0)
        self._data = [_output(pin, 0) for pin in data]
        # #if WITH_BUSY_FLAG
        self.error = None
        # #endif

    def open_bus(self) -> None:
        self._e(0)
        # #if WITH_TWO_CHIPS
        self._e2(0)
        # #endif
        # #if WITH_READS
        self._rw(0)
        # #endif
        self._rs(0)

    def _prepare_write(self, is_data: bool) -> None:
        """Set the control pins, and let them settle before E may rise."""
        self._rs(is_data)
        # #if WITH_READS
        self._rw(0)
        # #endif
        sleep_us(_SETUP_US + _LOST_US)
        # #if WITH_READS
        if not self._is_driving:
            for pin in self._data:
                pin.init(Pin.OUT)
            self._is_driving = True
        # #endif

    def _pulse_out(self, value: int, then_us: int) -> None:
        """Make a write cycle. The controller takes the low bits of value as E falls."""
        for pin in self._data:
            pin(value & 1)
            value >>= 1
        # #if WITH_TWO_CHIPS
        self._e(self.chips & _FIRST_CHIP)
        self._e2(self.chips & _SECOND_CHIP)
        sleep_us(_PULSE_US + _LOST_US)
        self._e(0)
        self._e2(0)
        # #else
        self._e(1)
        sleep_us(_PULSE_US + _LOST_US)
        self._e(0)
        # #endif
        sleep_us(then_us + _LOST_US)

    def _pulse_in(self) -> int:
        """Make a read cycle."""
        self._e(1)
        sleep_us(_PULSE_US + _LOST_US)
        value = 0
        for line in range(_DATA_LINES):
            value |= self._data[line]() << line
        self._e(0)
        sleep_us(_HOLD_US + _LOST_US)
        return value

    def _sample_register(self, is_data: bool) -> int:
        if self._is_driving:
            self._is_driving = False
            for pin in self._data:
                pin.init(Pin.IN)
        self._rs(is_data)
        self._rw(1)
        sleep_us(_SETUP_US + _LOST_US)
        # #if WITH_FOUR_BITS
        return self._pulse_in() << 4 | self._pulse_in()
        # #else
        return self._pulse_in()
        # #endif

    def _await_ready(self) -> bool:
        """Poll the busy flag. Return False once the call has failed."""
        if self.error:
            return False
        for _ in range(_POLL_LIMIT):
            if not self._sample_register(False) & _BUSY_FLAG:
                return True
        self.error = OSError(ETIMEDOUT)
        return False

    def probe(self) -> None:
        """Fail unless a display is there."""
        if self._sample_register(False) == _NO_ANSWER:
            self.error = OSError(ETIMEDOUT)

    def send_sync(self, lines: int) -> None:
        self._prepare_write(False)
        # #if WITH_BUSY_FLAG
        self._pulse_out(lines, _HOLD_US)
        # #else
        self._pulse_out(lines, _COMMAND_WAIT_US)
        # #endif

    def send_unit(self, is_data: bool, byte: int) -> None:
        # #if WITH_BUSY_FLAG
        if not self._await_ready():
            return
        # #endif
        self._prepare_write(is_data)
        # #if WITH_FOUR_BITS
        self._pulse_out(byte >> 4, _HOLD_US)
        # #endif
        # #if WITH_BUSY_FLAG
        self._pulse_out(byte, _HOLD_US)
        # #else
        self._pulse_out(byte, _DATA_WAIT_US if is_data else _COMMAND_WAIT_US)
        # #endif

    def receive_unit(self, is_data: bool) -> int:
        # #if WITH_BUSY_FLAG
        if self.error or (is_data and not self._await_ready()):
            return 0
        return self._sample_register(is_data)
        # #else
        byte = self._sample_register(is_data)
        if is_data:
            sleep_us(_DATA_WAIT_US + _LOST_US)
        return byte
        # #endif

    # #if WITH_BUSY_FLAG
    # #insert wait
    # #endif
