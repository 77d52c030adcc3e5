#include <lcd_arduino.h>

LcdDisplay display(10, 9, 8, SPI);
const uint8_t arrow[] PROGMEM = {0x20, 0x70, 0xF8};
const uint16_t pixels[] PROGMEM = {0x1234, 0x5678, 0x9ABC, 0xDEF0};

void setup() {
  display.begin();
  display.fill(0x0010);
  display.fillRect(2, 3, 20, 10, display.color565(255, 0, 0));
  display.drawRect(30, 3, 8, 6, 0x07E0);
  display.drawLine(0, 20, 9, 24, 0xFFE0);
  display.blit_P(50, 4, 2, 2, pixels);
  display.drawBitmap_P(60, 4, 5, 3, arrow, 0x07FF);
  display.setCursor(2, 30);
  display.setTextColor(0xFFFF);
  display.print("21°C");
  display.setRotation(1);
  display.drawPixel(display.width() - 1, display.height() - 2, 0xF81F);
}

void loop() {}
