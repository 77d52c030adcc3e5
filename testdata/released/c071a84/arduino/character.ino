#include <lcd_arduino.h>

LcdDisplay display(Wire, 0x27);
const uint8_t bell[] = {4, 14, 14, 14, 31, 0, 4, 0};

void setup() {
  if (!display.begin()) return;
  display.setBacklight(true);
  display.defineGlyph(1, bell);
  display.println(F("Boiler"));
  display.print(21);
  display.print("°C");
  display.setCursor(display.columns() - 3, display.rows() - 1);
  display.write(1);
  display.writeCode(0x41);
  display.showCursor(true);
}

void loop() {}
