// A first sketch for the display. Change it as you like: lcdgen keeps your version.
#include <lcd_arduino.h>

// #insert declaration

void setup() {
#if WITH_I2C || WITH_PCF8574 || WITH_READS
  while (!display.begin()) {
    delay(1000); // No display answers: check the wiring.
  }
#else
  display.begin();
#endif
#if !WITH_CHARACTER
  display.setTextColor(0xFFFF, 0); // A background, so that new digits cover the old.
#endif
  display.print("Hello");
}

void loop() {
#if WITH_CHARACTER && WITH_ONE_ROW
  display.setCursor(display.columns() / 2 + 2, 0);
#elif WITH_CHARACTER
  display.setCursor(0, 1);
#else
  display.setCursor(0, LCD_FONT_HEIGHT);
#endif
  display.print(millis() / 1000);
#if WITH_MONOCHROME
  display.show();
#endif
  delay(100);
}
