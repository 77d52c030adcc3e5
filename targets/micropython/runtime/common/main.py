# #if WITH_POWER_WAIT
from time import sleep_ms

# #endif
# #if WITH_ADDRESS
from machine import I2C, Pin
# #elif WITH_SPI
from machine import SPI, Pin
# #else
from machine import Pin
# #endif

# #insert import

# #if WITH_ADDRESS
ADDRESS = I2C_ADDRESS

# #elif WITH_FAST_SPI
# Any pins of an ESP32 can do this. Other boards may go up to the driver's SPI_CLOCK_HZ.
BAUDRATE = 20_000_000

# #endif
# #if WITH_BOARD
# #insert board
# #else
# The pin numbers suit a Raspberry Pi Pico.
# #if WITH_ADDRESS
i2c = I2C(0, scl=Pin(5), sda=Pin(4), freq=I2C_CLOCK_HZ)
# #elif WITH_SPI
spi = SPI(0, sck=Pin(18), mosi=Pin(19))
# #endif
# #endif
# #insert construction
# #if WITH_ADDRESS
try:
    display.init()
except OSError:
    found = i2c.scan()
    if not found:
        print("Nothing answers on I2C. Check the supply, SDA, SCL and their pull-ups.")
    elif ADDRESS not in found:
        print(f"Nothing answers at 0x{ADDRESS:02X}. Set ADDRESS to one of these, which do:")
        print(", ".join(f"0x{address:02X}" for address in found))
    raise
# #else
display.init()
# #endif
# #insert rotation
# #if WITH_CHARACTER
display.print("Hello")
# #elif WITH_EPAPER
display.draw_text(0, 0, "Hello", 1)
display.show()
display.sleep()
# #elif WITH_COLOR
# #insert color_greeting
# #elif WITH_GREY
display.draw_text(0, 0, "Hello", 15)
display.show()
# #else
display.draw_text(0, 0, "Hello", 1)
display.show()
# #endif
