# It follows the file that makes `display` on its bus.
from array import array

display.init()
display.fill(0x0010)
display.sleep()
display.wake()
display.set_display(False)
display.fill_rect(2, 3, 20, 10, 0xF800)
display.draw_rect(30, 3, 8, 6, 0x07E0)
display.draw_line(0, 20, 9, 24, 0xFFE0)
display.blit(50, 4, 2, 2, bytearray(array("H", [0x1234, 0x5678, 0x9ABC, 0xDEF0])))
display.draw_bitmap(60, 4, 5, 3, bytes([0x20, 0x70, 0xF8]), 0x07FF)
display.draw_text(2, 30, "21°C", 0xFFFF)
display.set_rotation(1)
display.draw_pixel(display.width - 1, display.height - 2, 0xF81F)
display.set_display(True)
