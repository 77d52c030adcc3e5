# #insert spi_clock
class _Bus:
    # #if WITH_SYNC_BYTE
    """SPI with a sync byte before each byte. RS stays high, as it is the chip's select."""
    # #elif WITH_RS_PIN
    """Four-wire SPI, which other devices may share if the display has a CS pin."""
    # #else
    """Three-wire SPI, where a ninth bit tells data from a command."""
    # #endif

    def __init__(self, *bus_wiring) -> None:
        # #insert spi_attach
        # #if !WITH_RS_PIN
        self._packet = _reserve(_MAX_TRANSFER)
        # #endif
        # #if !WITH_RS_PIN && WITH_COLOR && !WITH_THREE_BYTES
        self._words = _reserve(_BUFFER_BYTES)
        # #endif

    # #insert spi_set_up

    # #if WITH_RS_PIN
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

    # #else
    def send_units(self, is_data: bool, units: bytes) -> None:
        """Pack eight words into nine bytes. The rise of CS drops the rest of a last byte."""
        packet = self._packet
        packet[:] = b""
        ninth = 0x100 if is_data else 0
        shift = 7
        rest = 0
        for byte in units:
            if len(packet) == _MAX_TRANSFER:
                self._transfer(packet)
                packet[:] = b""
            word = (ninth | byte) << shift
            packet.append(rest | word >> 8)
            rest = word & 0xFF
            shift -= 1
            if shift < 0:
                packet.append(rest)
                shift = 7
                rest = 0
        if shift < 7:
            packet.append(rest)
        if packet:
            self._transfer(packet)

    # #endif
    def send_unit(self, is_data: bool, byte: int) -> None:
        # #if WITH_SYNC_BYTE
        unit = self._unit
        unit[0], unit[1], unit[2] = 0xFA if is_data else 0xF8, byte & 0xF0, byte << 4 & 0xF0
        self.send_units(True, unit)
        # #else
        self._unit[0] = byte
        self.send_units(is_data, self._unit)
        # #endif
        # #if WITH_PACING
        self.wait_us(_DATA_WAIT_US if is_data else _COMMAND_WAIT_US)
        # #endif

    def send_run(self, command: int, data: bytes) -> None:
        """Send a command, and data after it."""
        self.send_unit(False, command)
        self.send_units(True, data)

    # #if WITH_RS_PIN
    def send_pixels(self, pixels: bytes, count: int) -> None:
        # #if WITH_WRITE_COMMAND
        """Send pixels count times, after the command that they follow."""
        # #else
        """Send pixels count times."""
        if not (self.is_set_up or self.error):
            self.set_up()
        # #endif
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

    # #elif WITH_THREE_BYTES
    def send_pixels(self, pixels: bytes, count: int) -> None:
        """Send pixels count times, after the command that they follow."""
        for _ in range(count):
            self.send_units(True, pixels)

    # #else
    def send_pixels(self, pixels: bytes, count: int) -> None:
        """Send pixels, or if count is above 1, so many times as much of their one colour."""
        if count == 1 or len(pixels) < _MAX_WORDS:
            for _ in range(count):
                self.send_units(True, pixels)
            return
        size = count * len(pixels)
        words = self._words
        _copy_part(words, pixels, 0, _MAX_WORDS)
        self.send_units(True, words)
        for _ in range(size // _MAX_WORDS - 1):
            self._transfer(self._packet)  # it is still packed
        words[size % _MAX_WORDS :] = b""
        self.send_units(True, words)

    # #endif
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
