# A nibble takes two states, E high and E low. All pins change at once, so a new RS takes a third,
# before E rises.
_NIBBLE_STATES = const(3)


# #if WITH_SPI
# #insert spi_clock
# #endif
class _Bus:
    """A 4-bit parallel bus behind a backpack, which sets all its pins at once."""

    def __init__(self, *bus_wiring) -> None:
        # #if WITH_SPI
        # #insert spi_attach
        # #else
        self._is_fast = _is_too_fast(i2c)
        self._i2c = i2c
        self._address = address
        # #endif
        # #if WITH_MCP230XX
        self._packet = _reserve(_MAX_TRANSFER)
        # #endif
        self._frame = _reserve(_MAX_STATES)
        # #if WITH_READS
        self._pins = bytearray(1)
        # #endif
        self.levels = 0  # of the pins between write cycles
        # #if WITH_TWO_CHIPS
        self.chips = _FIRST_CHIP | _SECOND_CHIP  # the enable pins in use
        # #endif
        # #if WITH_TWO_PORTS
        self.other_levels = 0  # of the backlight, on the expander's other port
        # #endif
        # #if WITH_BACKLIGHT_COLOR
        self.red = self.green = self.blue = 0  # of the backlight, while it is on
        # #endif
        # #if !WITH_SPI
        self.run = _reserve(_LONGEST_RUN)
        self.error = None
        # #endif

    # #if WITH_MCP230XX
    # #insert mcp230xx
    # #elif WITH_SPI
    # #insert spi_set_up

    def _transmit(self) -> None:
        """Make a transfer for each state of the pins, which the 74HC595 shows as CS rises."""
        for levels in self._frame:
            self._unit[0] = levels
            self._transfer(self._unit)
        self._frame[:] = b""
    # #else
    # #insert i2c_transmit
    # #endif

    def _put_levels(self, levels: int) -> None:
        self._frame.append(levels)
        self._transmit()

    def _queue_nibble(self, rs: int, nibble: int) -> None:
        frame = self._frame
        if len(frame) > _MAX_STATES - _NIBBLE_STATES:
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
        # #if WITH_ADDRESS
        if self._is_fast:
            self._leave_gap()
        # #endif
        self._queue_nibble(rs, byte >> 4)
        self._queue_nibble(rs, byte & 0x0F)
        # #if WITH_PADDING
        for _ in range(_PADDING):
            if len(self._frame) == _MAX_STATES:
                self._transmit()
            self._frame.append(self.levels)  # the controller is still busy
        # #endif

    def open_bus(self) -> None:
        # #if WITH_MCP230XX
        """Set the expander up from any mode. E must be low before it becomes an output."""
        # #elif WITH_SPI
        """Lower E. The register powers up with any levels."""
        # #else
        """Lower E before the other pins change. The expander powers up with every pin high."""
        # #endif
        self._frame[:] = b""
        # #if WITH_TWO_PORTS
        self._write_register(self._address, _REG_BANKED_IOCON, 0)
        # #endif
        # #if WITH_MCP230XX
        self._write_register(self._address, _REG_IOCON, _BYTE_MODE)
        # #endif
        # #if WITH_PCF8574
        self.levels = self.levels & _WIRE_BACKLIGHT | _PARKED_LEVELS
        # #else
        self.levels &= _WIRE_BACKLIGHT
        # #endif
        self._put_levels(self.levels)
        # #if WITH_MCP230XX
        self._write_register(self._address, _REG_IODIR, _SPARE_PINS)
        # #endif
        # #if WITH_TWO_PORTS
        self._write_register(self._address, _REG_OTHER_IODIR, _OTHER_SPARE_PINS)
        # #endif

    def send_sync(self, nibble: int) -> None:
        # #if WITH_ADDRESS
        if self._is_fast:
            self._leave_gap()
        # #endif
        self._queue_nibble(0, nibble)
        self._transmit()

    def send_unit(self, is_data: bool, byte: int) -> None:
        self._queue_byte(_WIRE_RS if is_data else 0, byte)
        self._transmit()
        # #if WITH_PACING
        self.wait_us(_DATA_WAIT_US if is_data else _COMMAND_WAIT_US)
        # #endif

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
        # #if WITH_BACKLIGHT_COLOR
        lit = 0
        if on:  # a pin cannot dim, so any level above 0 lights it
            lit = (self.red and _WIRE_RED) | (self.green and _WIRE_GREEN)
            lit |= self.blue and _WIRE_BLUE
        self.levels = self.levels & ~_WIRE_BACKLIGHT | _LIGHT_OFF ^ lit & 0xFF
        self.other_levels = _OTHER_LIGHT_OFF ^ lit >> 8
        # #else
        self.levels = self.levels & ~_WIRE_BACKLIGHT | (_LIGHT_ON if on else _LIGHT_OFF)
        # #if WITH_TWO_PORTS
        self.other_levels = _OTHER_LIGHT_ON if on else _OTHER_LIGHT_OFF
        # #endif
        # #endif
        self._put_levels(self.levels)

    # #insert wait
