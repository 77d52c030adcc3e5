from machine import SPI, Pin

from lcd import Display

display = Display(SPI(0, sck=Pin(18), mosi=Pin(19)), cs=Pin(17), rs=Pin(22), reset=Pin(20))
