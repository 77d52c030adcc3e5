from machine import Pin

from lcd import Display

data = [Pin(n) for n in range(16)]
display = Display(rs=Pin(22), wr=Pin(16), data=data, cs=Pin(17), rd=Pin(18), reset=Pin(20))
