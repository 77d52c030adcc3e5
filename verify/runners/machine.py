"""MicroPython's `machine`. Where ports differ, the strictest is taken, or the host's own way."""

from errno import EIO, ENODEV

import link
from link import pin_changes, write_pins, write_spi
from micropython import const

_changed = pin_changes.append
_FLOATING = const(2)
_ABSENT = object()
_UNWIRED = 31

_ESP32_SOURCE_HZ = 80_000_000
_ESP8266_SOURCE_HZ = 40_000_000


class _Board:
    """What the harness says of the board before a program runs."""

    platform = fault = None
    # From GPIO numbers to those of machine_board.ts.
    wires = {}


board = _Board()


def _positional(keywords):
    if keywords:
        raise TypeError("function doesn't take keyword arguments")


def _join(buffers):
    # memoryview refuses what is no buffer, such as a list, as the real classes do.
    return b"".join([bytes(memoryview(buffer)) for buffer in buffers])


def _spi_clock(asked):
    """The clock that the host makes of the one that a program asks for."""
    if board.platform == "esp32":
        below = _ESP32_SOURCE_HZ // (_ESP32_SOURCE_HZ // asked + 1)
        above = _ESP32_SOURCE_HZ // max(1, _ESP32_SOURCE_HZ // asked)
        clock = above if above - asked <= asked - below else below
        if clock > _ESP32_SOURCE_HZ // 3:
            raise AssertionError("a classic ESP32 crashes above 26.7 MHz on most pins")
        return clock
    if board.platform == "esp8266" and asked != 2 * _ESP8266_SOURCE_HZ:
        if asked > _ESP8266_SOURCE_HZ:
            raise ValueError("impossible baudrate")
        return _ESP8266_SOURCE_HZ // (_ESP8266_SOURCE_HZ // asked)
    return asked


class Pin:
    """Starts as an input, as after a reset of the board."""

    IN = 0
    OUT = 1

    def __init__(self, gpio):
        self._number = board.wires.get(gpio, _UNWIRED)
        self._code = 4 * self._number
        self._is_output = False
        self._level = 0

    def init(self, mode=-1, pull=-1, *, value=None):
        if mode not in (-1, Pin.IN, Pin.OUT):
            raise ValueError("invalid pin mode")
        if mode != -1:
            self._is_output = mode == Pin.OUT
        if value is not None:
            self._level = 1 if value else 0
        _changed(self._code + (self._level if self._is_output else _FLOATING))

    def __call__(self, level=_ABSENT):
        if level is _ABSENT:
            if self._is_output:
                raise AssertionError("the value of an output pin is undefined")
            return link.sample(self._number >> 3) >> (self._number & 7) & 1
        self._level = level = 1 if level else 0
        if self._is_output:
            _changed(self._code + level)

    value = __call__


class I2C:
    _transfers = 0

    def _failure(self):
        """How much of this transfer arrives, if it is one that fails."""
        fault = board.fault
        self._transfers += 1
        if fault and self._transfers - 1 in (fault["transfer"], fault.get("again")):
            return fault["delivered"]

    def __init__(self, block, *, scl=None, sda=None, freq=400_000):
        self._freq = freq
        link.send(link.I2C_SETUP, freq)

    def __repr__(self):
        if board.platform == "esp8266":
            # It has only SoftI2C, which tells the clock of its waits alone, in whole microseconds.
            return "SoftI2C(scl=5, sda=4, freq=%d)" % (500_000 // max(1, 500_000 // self._freq))
        return "I2C(0, freq=%d, scl=5, sda=4, timeout=50000)" % self._freq

    def scan(self):
        return [address for address in range(0x08, 0x78) if link.ask(link.I2C_PROBE, address)]

    def writeto(self, address, buffer, **keywords):
        return self.writevto(address, (buffer,), **keywords)

    def writevto(self, address, vector, **keywords):
        _positional(keywords)
        if not isinstance(vector, (tuple, list)):
            raise TypeError("object isn't a tuple or list")
        payload = _join(vector)
        if not link.ask(link.I2C_WRITE, address, payload):
            raise OSError(ENODEV)
        delivered = self._failure()
        if delivered == "half":
            # A byte that is not acknowledged raises nothing: only the count tells.
            return len(payload) // 2
        if delivered:
            raise OSError(ENODEV if delivered == "none" else EIO)
        return len(payload)

    def readfrom_into(self, address, buffer, **keywords):
        _positional(keywords)
        for index in range(len(memoryview(buffer))):
            buffer[index] = link.ask(link.I2C_READ, address)
        if self._failure():
            raise OSError(ENODEV)


class SPI:
    MSB = 0
    LSB = 1

    def __init__(self, block, baudrate=500_000, *, polarity=0, phase=0, sck=None, mosi=None, miso=None):
        self.init(baudrate=baudrate, polarity=polarity, phase=phase)

    def __repr__(self):
        return "SPI(0, baudrate=%d, bits=8)" % self._clock

    def init(self, *, baudrate, polarity=-1, phase=-1, bits=8, firstbit=MSB):
        if bits != 8 or firstbit != SPI.MSB:
            raise ValueError("only 8 bits, most significant first, work on every port")
        self._clock = _spi_clock(baudrate)
        # Some ports keep what is left out, so a setting that is missing matches no mode.
        link.send(link.SPI_SETUP, self._clock, bytes((polarity & 255, phase & 255)))

    def write(self, *buffers):
        (buffer,) = buffers  # the real one takes no keyword
        if pin_changes:
            write_pins(pin_changes)
            pin_changes[:] = b""
        if not write_spi(buffer):  # raises EIO if the script fails this transfer
            raise ValueError("buffer too short")  # as on an ESP32
