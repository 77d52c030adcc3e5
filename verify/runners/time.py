"""MicroPython's `time`, on the simulator's clock."""

from link import DELAY, FIRST_WAIT, pin_changes, send

_batch = pin_changes.append

# What the host takes off each sleep_us. The harness sets it.
lost_us = 0


def sleep_us(us):
    us -= lost_us
    # Either branch refuses a float, as the real function does.
    if 0 < us < FIRST_WAIT:
        _batch(FIRST_WAIT | us)
    elif us | 0 > 0:
        send(DELAY, us)


def sleep_ms(ms):
    sleep_us(1000 * ms + lost_us)
