"""The one way out of the interpreter: a device file that carries records (see records.ts)."""

from struct import pack

DONE = 0
DELAY = 2
I2C_WRITE = 3
I2C_READ = 4
SPI_WRITE = 5
SAMPLE = 9
PINS = 16
SPI_SETUP = 17
I2C_SETUP = 18
I2C_PROBE = 19

_device = open("/dev/host", "r+b")

# Pin changes and short waits are by far the most frequent. Each is one byte of a batch.
FIRST_WAIT = 128
pin_changes = bytearray()
_sampled = None


def send(kind, value, payload=b""):
    global _sampled
    _sampled = None
    if pin_changes:
        _device.write(pack("<BII", PINS, 0, len(pin_changes)) + pin_changes)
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
