from machine import I2C, Pin

from lcd import I2C_ADDRESS, I2C_CLOCK_HZ, Display

display = Display(I2C(0, scl=Pin(5), sda=Pin(4), freq=I2C_CLOCK_HZ), address=I2C_ADDRESS)
