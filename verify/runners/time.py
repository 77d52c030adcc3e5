"""MicroPython's `time`, on the simulator's clock."""

from link import DELAY, FIRST_WAIT, pin_changes, send

_batch = pin_changes.append


def sleep_us(us):
    # Either branch refuses a float, as the real function does.
    if 0 < us < FIRST_WAIT:
        _batch(FIRST_WAIT | us)
    elif us | 0 > 0:
        send(DELAY, us)


def sleep_ms(ms):
    sleep_us(1000 * ms)
