format: 1
id: st7735-128x160
description: Generic ST7735 TFT, 128x160 pixels
controller: st7735
datasheet: st7735-128x160
supply: 3.3 V

# As Adafruit's driver and TFT_eSPI have it for the "black tab" boards. A "green tab" board has
# offsets of 2 and 1, and bgr.
geometry:
  width: 128
  height: 160
  memory: { width: 128, height: 160 }
  mirror_x: true
  mirror_y: true

pinout: # the usual order; boards differ, so go by the labels
  1: GND
  2: VCC
  3: SCL
  4: SDA
  5: RES
  6: DC
  7: CS
  8: BLK

bus: { kind: spi, clock: 15 MHz, mode: 0 }
