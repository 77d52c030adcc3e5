format: 1
id: oled
extends: ssd1306-128x64-i2c
operations:
  go_to: [page: $page]
