"""What a driver may use of MicroPython's `machine`. Where ports differ, the strictest is taken."""

from errno import EIO, ENODEV

import link

_changed = link.pin_changes.append
_FLOATING = 2
_ABSENT = object()


def _positional(keywords):
    if keywords:
        raise TypeError("function doesn't take keyword arguments")


def _join(buffers):
    # memoryview refuses what is no buffer, such as a list, as the real classes do.
    return b"".join([bytes(memoryview(buffer)) for buffer in buffers])


class Pin:
    """Starts as an input, as after a reset of the board."""

    IN = 0
    OUT = 1

    def __init__(self, number):
        self._number = number
        self._code = 4 * number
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
            return link.sample() >> self._number & 1
        self._level = level = 1 if level else 0
        if self._is_output:
            _changed(self._code + level)

    value = __call__


class _Bus:
    def __init__(self, fault):
        self._fault = fault
        self._transfers = 0

    def _failure(self):
        """How much of this transfer arrives, if it is one that fails."""
        self._transfers += 1
        if self._fault and self._transfers - 1 in (self._fault["transfer"], self._fault.get("again")):
            return self._fault["delivered"]


class I2C(_Bus):
    def writeto(self, address, buffer, **keywords):
        return self.writevto(address, (buffer,), **keywords)

    def writevto(self, address, vector, **keywords):
        _positional(keywords)
        if not isinstance(vector, (tuple, list)):
            raise TypeError("object isn't a tuple or list")
        payload = _join(vector)
        link.send(link.I2C_WRITE, address, payload)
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


class SPI(_Bus):
    MSB = 0
    LSB = 1

    def init(self, baudrate=0, *, polarity=-1, phase=-1, bits=8, firstbit=MSB):
        if bits != 8 or firstbit != SPI.MSB:
            raise ValueError("only 8 bits, most significant first, work on every port")
        # Some ports keep what is left out, so a setting that is missing matches no mode.
        link.send(link.SPI_SETUP, baudrate, bytes((polarity & 255, phase & 255)))

    def write(self, buffer, **keywords):
        _positional(keywords)
        link.send(link.SPI_WRITE, 0, memoryview(buffer))
        if self._failure():
            raise OSError(EIO)
