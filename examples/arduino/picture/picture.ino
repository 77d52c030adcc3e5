// A sunset with a boat, on the 128x160 TFT. Make the library with this command, and add its
// lcd.zip to the IDE:
//
//   lcdgen gen cog-t180mlh-02 --target c --port arduino --name lcd
//
// The 16-bit bus takes nearly every pin of an Uno. Its 5 V may damage the module, which tolerates
// 3.1 V at most: put a level shifter on RS, /WR, /RESET and D0 to D15. Tie /CS to ground, and /RD
// to the module's own 2.8 V.
#include <lcd_arduino.h>

LcdDisplay display(/* CS */ LCD_NO_PIN, /* RS */ 16, /* WR */ 17,
                   /* DB0 to DB15 */ 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15,
                   /* RESET */ 18);

const int HORIZON = 100;
const int SUN_RADIUS = 24;
const uint16_t SUN = LcdDisplay::color565(255, 224, 0);
const uint16_t SEA = LcdDisplay::color565(0, 32, 96);
const uint16_t WHITE = LcdDisplay::color565(255, 255, 255);

const uint8_t BOAT[] PROGMEM = {
  0b00000001, 0b00000000,
  0b00000001, 0b10000000,
  0b00000101, 0b11000000,
  0b00001101, 0b11100000,
  0b00011101, 0b11110000,
  0b00000001, 0b00000000,
  0b11111111, 0b11111111,
  0b00111111, 0b11111100,
};

void drawSky() {
  for (int y = 0; y < HORIZON; y++) {
    display.fillRect(0, y, display.width(), 1, LcdDisplay::color565(48 + 2 * y, y, 128 - y));
  }
}

// Half a disc, a row at a time.
void drawSun() {
  for (int up = 0; up < SUN_RADIUS; up++) {
    const int half = sqrt(SUN_RADIUS * SUN_RADIUS - up * up);
    display.fillRect(display.width() / 2 - half, HORIZON - 1 - up, 2 * half, 1, SUN);
  }
}

void setup() {
  display.begin();
  drawSky();
  drawSun();
  display.fillRect(0, HORIZON, display.width(), display.height() - HORIZON, SEA);
  display.drawBitmap_P(20, 110, 16, 8, BOAT, WHITE);
  display.setCursor(4, 140);
  display.print(F("Sea 18°C"));
}

void loop() {}
