// A thermostat on an Uno: a TMP36 sensor on A0, a heater's relay on pin 7, and a 16x2 display
// with an I2C backpack. Make the library with this command, and add its lcd.zip to the IDE:
//
//   lcdgen gen hd44780-16x2-pcf8574 --target c --port arduino --name lcd
//
// The Uno and the backpack both have 5 V logic, so they connect directly.
#include <lcd_arduino.h>

const uint8_t SENSOR_PIN = A0;
const uint8_t HEATER_PIN = 7;
const float TARGET = 21.0;
const float HYSTERESIS = 0.5;
const float BAR_LOW = 10.0;
const float BAR_HIGH = 30.0;
const int CELL_DOTS = 5;

LcdDisplay display(Wire, 0x27);
bool isHeating = false;

// The sensor gives 500 mV at 0 °C, and 10 mV more for each degree.
float readCelsius() {
  const float millivolts = analogRead(SENSOR_PIN) * 5000.0 / 1024;
  return (millivolts - 500) / 10;
}

// Glyph n has its n left columns filled.
void defineBarGlyphs() {
  for (int filled = 0; filled <= CELL_DOTS; filled++) {
    uint8_t dots[LCD_GLYPH_ROWS];
    memset(dots, 0x1F & ~(0x1F >> filled), sizeof dots);
    display.defineGlyph(filled, dots);
  }
}

// Every cell is printed each time. The driver sends only those that changed.
void showReading(float celsius) {
  char number[8];
  display.setCursor(0, 0);
  display.print(dtostrf(celsius, 5, 1, number));
  display.print(F("°C  "));
  display.println(isHeating ? F("heating") : F("   idle"));

  const int dots = (celsius - BAR_LOW) / (BAR_HIGH - BAR_LOW) * LCD_COLUMNS * CELL_DOTS;
  for (int cell = 0; cell < LCD_COLUMNS; cell++) {
    display.write(constrain(dots - cell * CELL_DOTS, 0, CELL_DOTS));
  }
}

void setup() {
  pinMode(HEATER_PIN, OUTPUT);
  display.begin();
  defineBarGlyphs();
}

void loop() {
  const float celsius = readCelsius();
  isHeating = celsius < (isHeating ? TARGET + HYSTERESIS : TARGET - HYSTERESIS);
  digitalWrite(HEATER_PIN, isHeating ? HIGH : LOW);

  // The heating works without the display. One that comes back needs its glyphs again.
  if (display.lastError() != LCD_OK) {
    defineBarGlyphs();
  }
  showReading(celsius);
  delay(200);
}
