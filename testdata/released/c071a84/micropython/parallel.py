from machine import Pin

from lcd import Display

display = Display(rs=Pin(22), e=Pin(16), data=[Pin(n) for n in range(4)])
