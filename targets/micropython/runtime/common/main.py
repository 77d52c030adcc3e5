# #if WITH_I2C || WITH_PCF8574
from machine import I2C, Pin
# #elif WITH_SPI
from machine import SPI, Pin
# #else
from machine import Pin
# #endif

# #insert import

# The pin numbers suit a Raspberry Pi Pico.
# #if WITH_I2C || WITH_PCF8574
i2c = I2C(0, scl=Pin(5), sda=Pin(4), freq=I2C_CLOCK_HZ)
# #elif WITH_SPI
spi = SPI(0, sck=Pin(18), mosi=Pin(19))
# #endif
# #insert construction
display.init()
# #if WITH_CHARACTER
display.print("Hello")
# #elif WITH_COLOR
display.draw_text(0, 0, "Hello", 0xFFFF)
# #else
display.draw_text(0, 0, "Hello", 1)
display.show()
# #endif
