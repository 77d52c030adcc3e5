# #insert banner
"""Create a Display, and call its init(). Needs MicroPython 1.20 or later."""

from errno import EIO, ETIMEDOUT
from io import BytesIO
from struct import pack_into, unpack_from
from sys import implementation, platform
from time import sleep_us

from framebuf import GS4_HMSB, GS8, MONO_HLSB, MONO_HMSB, MONO_VLSB, RGB565, FrameBuffer
from machine import I2C, SPI, Pin
from micropython import const

# #insert constants

# A sequence is a tuple of steps. A step has its kind in the top bits, and its value below.
_COMMAND = const(0x1000000)
_DATA = const(0x2000000)
_WAIT_US = const(0x3000000)
_SYNC_PULSE = const(0x4000000)
_RESET_LEVEL = const(0x5000000)
_REGISTER = const(0x6000000)  # a command, and one word of data
_WAIT_BUSY = const(0x7000000)
_WAIT_REFRESH = const(0x7000001)  # BUSY must be seen to be active
_STEP_VALUE = const(0xFFFFFF)

# An ESP32 takes this much off each sleep_us.
_LOST_US = 5 if platform == "esp32" else 0

# Made ahead, as an interrupt may not allocate.
_BUSY = RuntimeError("the display is busy with the call that this one interrupted")

# #insert tables
# #if WITH_SETTINGS

# #insert settings
# #endif


# #insert helpers


# #insert family


# #insert operations


# #insert bus
