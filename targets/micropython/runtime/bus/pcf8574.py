# A nibble takes two bytes, E high and E low. All pins change at once, so a new RS takes a third,
# before E rises.
_NIBBLE_BYTES = const(3)


class _Bus:
    """A 4-bit parallel bus behind a PCF8574: each byte on I2C sets all its pins."""

    def __init__(self, *bus_wiring) -> None:
        self._is_fast = _is_too_fast(i2c)
        self._i2c = i2c
        self._address = address
        self._frame = _reserve(_MAX_TRANSFER)
        # #if WITH_READS
        self._pins = bytearray(1)
        # #endif
        self.levels = 0  # of the pins between write cycles
        # #if WITH_TWO_CHIPS
        self.chips = _FIRST_CHIP | _SECOND_CHIP  # the enable pins in use
        # #endif
        self.run = _reserve(_LONGEST_RUN)
        self.error = None

    # #insert i2c_transmit

    def _put_levels(self, levels: int) -> None:
        self._frame.append(levels)
        self._transmit()

    def _queue_nibble(self, rs: int, nibble: int) -> None:
        frame = self._frame
        if len(frame) > _MAX_TRANSFER - _NIBBLE_BYTES:
            self._transmit()
        levels = self.levels & _WIRE_BACKLIGHT | rs
        if levels != self.levels:
            self.levels = levels
            frame.append(levels)
        # #if WITH_NIBBLE_TABLE
        levels |= _NIBBLE_LEVELS[nibble]
        # #else
        levels |= nibble << _NIBBLE_SHIFT
        # #endif
        # #if WITH_TWO_CHIPS
        frame.append(levels | self.chips)
        # #else
        frame.append(levels | _WIRE_E)
        # #endif
        frame.append(levels)

    def _leave_gap(self) -> None:
        """On a bus that is too fast, give the controller the time that the wire would have."""
        if self._frame:
            self._transmit()
        self.wait_us(_GAP_US)

    def _queue_byte(self, rs: int, byte: int) -> None:
        if self._is_fast:
            self._leave_gap()
        self._queue_nibble(rs, byte >> 4)
        self._queue_nibble(rs, byte & 0x0F)
        # #if WITH_PADDING
        for _ in range(_PADDING):
            if len(self._frame) == _MAX_TRANSFER:
                self._transmit()
            self._frame.append(self.levels)  # the controller is still busy
        # #endif

    def open_bus(self) -> None:
        """Lower E before the other pins change. The expander powers up with every pin high."""
        self._frame[:] = b""
        self.levels = self.levels & _WIRE_BACKLIGHT | _PARKED_LEVELS
        self._put_levels(self.levels)

    def send_sync(self, nibble: int) -> None:
        if self._is_fast:
            self._leave_gap()
        self._queue_nibble(0, nibble)
        self._transmit()

    def send_unit(self, is_data: bool, byte: int) -> None:
        self._queue_byte(_WIRE_RS if is_data else 0, byte)
        self._transmit()

    def send_units(self, is_data: bool, units: bytes) -> None:
        for byte in units:
            self._queue_byte(_WIRE_RS if is_data else 0, byte)
            if not is_data:
                self._transmit()
        if is_data:
            self._transmit()

    def send_run(self, command: int, data: bytes) -> None:
        """Send a command, and data after it."""
        self._queue_byte(0, command)
        self.send_units(True, data)

    def _receive_nibble(self) -> int:
        """Make a read cycle. A pin that the expander holds high can be pulled low."""
        self._put_levels(self.levels | _WIRE_E)
        if not self.error:
            try:
                self._i2c.readfrom_into(self._address, self._pins)
            except OSError as error:
                self.error = error
        self._put_levels(self.levels)
        # #if WITH_NIBBLE_TABLE
        return _NIBBLE_LEVELS.index(self._pins[0] & _WIRE_DATA)
        # #else
        return (self._pins[0] & _WIRE_DATA) >> _NIBBLE_SHIFT
        # #endif

    def receive_unit(self, is_data: bool) -> int:
        rs = _WIRE_RS if is_data else 0
        self.levels = self.levels & _WIRE_BACKLIGHT | _WIRE_DATA | _WIRE_RW | rs
        self._put_levels(self.levels)
        high = self._receive_nibble()
        low = self._receive_nibble()
        # #if WITH_PADDING
        for _ in range(_PADDING):
            self._put_levels(self.levels)  # the controller is still busy
        # #endif
        return high << 4 | low

    def switch_backlight(self, on: bool) -> None:
        self.levels = self.levels & ~_WIRE_BACKLIGHT | (_LIGHT_ON if on else _LIGHT_OFF)
        self._put_levels(self.levels)

    # #insert wait
