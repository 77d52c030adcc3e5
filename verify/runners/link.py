"""The one way out of the interpreter: device files that carry records (see records.ts)."""

from struct import pack

DONE = 0
DELAY = 2
I2C_WRITE = 3
I2C_READ = 4
SAMPLE = 9
SPI_SETUP = 17
I2C_SETUP = 18
I2C_PROBE = 19

_device = open("/dev/host", "r+b")
# The most frequent records have files of their own, which take the bare payload.
write_pins = open("/dev/pins", "wb").write
write_spi = open("/dev/spi", "wb").write

# Pin changes and short waits are by far the most frequent. Each is one byte of a batch.
pin_changes = bytearray()
_sampled = None


def send(kind, value, payload=b""):
    global _sampled
    _sampled = None
    if pin_changes:
        write_pins(pin_changes)
        pin_changes[:] = b""
    payload = bytes(payload)
    _device.write(pack("<BII", kind, value, len(payload)) + payload)


def answer():
    """What the host made of the last record."""
    return _device.read(1)[0]


def ask(kind, value, payload=b""):
    send(kind, value, payload)
    return answer()


def sample(byte=0):
    """The levels of eight data lines. They stand until the driver does something else."""
    global _sampled
    if pin_changes or _sampled is None or _sampled[0] != byte:
        _sampled = byte, ask(SAMPLE, byte)
    return _sampled[1]
