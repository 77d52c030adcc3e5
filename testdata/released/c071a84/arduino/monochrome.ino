#include <lcd_arduino.h>

LcdDisplay display(Wire, 0x3C);
const uint8_t arrow[] PROGMEM = {0x20, 0x70, 0xF8};

void setup() {
  display.begin();
  display.fillRect(2, 3, 20, 10, 1);
  display.drawRect(30, 3, 8, 6, 1);
  display.drawLine(0, 20, 9, 24, 1);
  display.drawBitmap_P(60, 4, 5, 3, arrow, 1);
  display.drawText(2, 30, "21°C", 1);
  display.setRotation(1);
  display.drawPixel(display.width() - 1, display.height() - 2, 1);
  display.show();
}

void loop() {}
