def _check_range(name: str, value: int, count: int) -> None:
    if not (isinstance(value, int) and 0 <= value < count):
        raise ValueError(f"{name} must be an integer from 0 to {count - 1}")


def _choose(name: str, choice: str, choices: tuple, values: tuple) -> int:
    if choice not in choices:
        raise ValueError(f"{name} must be one of {choices}")
    return values[choices.index(choice)]


def _check_integers(total: int) -> None:
    if not isinstance(total, int):  # one float makes a sum a float
        raise ValueError("positions and sizes must be integers")


def _as_text(value: object) -> str | bytes:
    """Return a number's digits, and text as it is."""
    try:
        len(value)
    except TypeError:
        return str(value)
    return value


def _reserve(capacity: int) -> bytearray:
    """Return an empty buffer that can grow and shrink within capacity without allocating."""
    buffer = bytearray(capacity)
    buffer[:] = b""
    return buffer


def _copy_part(target: bytearray, source: bytes, start: int, end: int) -> None:
    """Make target equal to source[start:end]. Taking that slice would allocate."""
    target[:] = source
    target[end:] = b""
    target[:start] = b""


def _wait_us(us: int) -> None:
    sleep_us(us + _LOST_US)  # on some ports sleep_ms counts ticks, and may return early


def _clock_of(bus: object, key: str) -> int:
    """Return the clock that a bus shows after key when printed, or 0. No method tells it."""
    parts = str(bus).split(key)
    return int(parts[1].split(",")[0].rstrip(")")) if len(parts) > 1 else 0


def _is_too_fast(i2c: I2C) -> bool:
    """Tell whether a bus says that it runs above I2C_CLOCK_HZ. The driver cannot slow it."""
    # A port may tell more than it was asked for: SoftI2C says 500 kHz for 400.
    spare = I2C_CLOCK_HZ // (4 if "Soft" in str(i2c) else 10)
    return _clock_of(i2c, "freq=") > I2C_CLOCK_HZ + spare


def _output(pin: Pin, level: int) -> Pin:
    pin.init(Pin.OUT, value=level)
    return pin


def _unwired(_level: int) -> None:
    """Stand in for a pin that the host does not drive."""
