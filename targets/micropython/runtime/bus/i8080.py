# No set-up, hold or pulse time is longer than a whole write cycle, so this one wait covers each.
_STROBE_US = (_WRITE_CYCLE_NS + 999) // 1000 + _LOST_US
# #if WITH_WORD_READS
_READ_US = (_READ_CYCLE_NS + 999) // 1000 + _LOST_US
# #endif


class _Bus:
    """An 8080-style bus, driven pin by pin. A pin may change in no time at all."""

    def __init__(self, *bus_wiring) -> None:
        if len(data) != _DATA_LINES:
            raise ValueError(f"data must list {_DATA_LINES} pins")
        self._cs = _unwired if cs is None else _output(cs, 1)
        # #if WITH_WORD_READS
        self._rd = _output(rd, 1)
        # #else
        if rd is not None:
            _output(rd, 1)
        # #endif
        self._wr = _output(wr, 1)
        self._rs = _output(rs, 0)
        self._data = [_output(pin, 0) for pin in data]
        self._unit = None
        self.run = _reserve(_LONGEST_RUN)

    def _select(self, is_data: bool) -> None:
        self._unit = None  # another device may have used the data lines
        self._rs(is_data)
        self._cs(0)
        sleep_us(_STROBE_US)

    def _strobe(self, unit: int, count: int) -> None:
        """Put a unit on the data lines, unless it is there already, and write it count times."""
        if unit != self._unit:
            self._unit = unit
            for pin in self._data:
                pin(unit & 1)
                unit >>= 1
        wr, strobe_us = self._wr, _STROBE_US
        for _ in range(count):
            wr(0)
            sleep_us(strobe_us)
            wr(1)
            sleep_us(strobe_us)

    # #if WITH_WORDS
    def send_unit(self, is_data: bool, word: int, count: int = 1) -> None:
        try:
            self._select(is_data)
            self._strobe(word, count)
        finally:
            self._cs(1)

    def send_pixels(self, pixels: bytes, count: int) -> None:
        """Send pixels count times. Each has its high byte first."""
        try:
            self._select(True)
            for _ in range(count):
                for at in range(len(pixels) // 2):
                    self._strobe(pixels[2 * at] << 8 | pixels[2 * at + 1], 1)
        finally:
            self._cs(1)

    # #if WITH_WORD_READS
    def receive_word(self, is_data: bool) -> int:
        word = 0
        try:
            for pin in self._data:
                pin.init(Pin.IN)
            self._select(is_data)
            self._rd(0)
            sleep_us(_READ_US)
            for pin in reversed(self._data):
                word = word << 1 | pin()
        finally:
            self._rd(1)
            sleep_us(_READ_US)
            self._cs(1)
            for pin in self._data:
                _output(pin, 0)
        return word

    # #endif
    # #else
    def send_unit(self, is_data: bool, byte: int) -> None:
        try:
            self._select(is_data)
            self._strobe(byte, 1)
        finally:
            self._cs(1)

    def send_units(self, is_data: bool, units: bytes) -> None:
        try:
            self._select(is_data)
            for byte in units:
                self._strobe(byte, 1)
        finally:
            self._cs(1)

    def send_pixels(self, pixels: bytes, count: int) -> None:
        for _ in range(count):
            self.send_units(True, pixels)

    def send_run(self, command: int, data: bytes) -> None:
        """Send a command, and data after it."""
        self.send_unit(False, command)
        self.send_units(True, data)

    # #endif
