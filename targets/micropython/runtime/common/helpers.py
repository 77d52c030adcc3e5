def _check_range(name: str, value: int, count: int) -> None:
    if not (isinstance(value, int) and 0 <= value < count):
        raise ValueError(f"{name} must be an integer from 0 to {count - 1}")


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


def _output(pin: Pin, level: int) -> Pin:
    pin.init(Pin.OUT, value=level)
    return pin


def _unwired(_level: int) -> None:
    """Stand in for a pin that the host does not drive."""
