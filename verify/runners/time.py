"""MicroPython's `time`, on the simulator's clock."""

from link import DELAY, pin_changes, send
from micropython import const

# In a batch, a byte from this value on is a wait of that many microseconds more.
_FIRST_WAIT = const(128)
# A bytearray grows in small steps, each of which takes time in proportion to its length.
_LONGEST_BATCH = const(4096)

_batch = pin_changes.append

# What the host takes off each sleep_us. The harness sets it.
lost_us = 0


def sleep_us(us):
    us -= lost_us
    # Either branch refuses a float, as the real function does.
    if 0 < us < _FIRST_WAIT and len(pin_changes) < _LONGEST_BATCH:
        _batch(_FIRST_WAIT | us)
    elif us | 0 > 0:
        send(DELAY, us)


def sleep_ms(ms):
    sleep_us(1000 * ms + lost_us)
