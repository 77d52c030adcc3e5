// A first sketch for the display. Change it as you like: lcdgen keeps your version.
// #insert levels
#include <lcd_arduino.h>

// #insert declaration

#if WITH_ADDRESS
void reportAddresses();

#endif
void setup() {
  // #insert board
#if WITH_ADDRESS
  Serial.begin(9600);
  while (!display.begin()) {
    reportAddresses();
    delay(1000);
  }
#elif WITH_READS
  while (!display.begin()) {
    delay(1000); // No display answers: check the wiring.
  }
#else
  display.begin();
#endif
  // #insert rotation
#if WITH_BANDS
  display.firstBand();
  do {
    display.print("Hello");
  } while (display.nextBand());
  display.sleep();
}
#elif WITH_EPAPER
  display.print("Hello");
  display.show();
  display.sleep();
}
#endif
#if WITH_EPAPER

// The picture stays without power. Each refresh wears the panel, so refresh only for news.
void loop() {}
#else
#if !WITH_CHARACTER
  display.setTextColor(0xFFFF, 0); // A background, so that new digits cover the old.
#endif
  // #insert first_line
  display.print("Hello");
}

void loop() {
#if WITH_CHARACTER && WITH_ONE_ROW
  display.setCursor(display.columns() / 2 + 2, 0);
#elif WITH_CHARACTER
  display.setCursor(0, 1);
#else
  // #insert second_line
#endif
  display.print(millis() / 1000);
#if WITH_MONOCHROME || WITH_GREY
  display.show();
#endif
  delay(100);
}
#endif
#if WITH_ADDRESS

// Tells the Serial Monitor which addresses answer.
void reportAddresses() {
  Serial.print(F("No display answers. I2C addresses that do:"));
  bool isEmpty = true;
  for (uint8_t address = 0x08; address <= 0x77; address++) {
    // #insert probe
      Serial.print(address < 0x10 ? F(" 0x0") : F(" 0x"));
      Serial.print(address, HEX);
      isEmpty = false;
    }
  }
  Serial.println(isEmpty ? F(" none. Check the supply, SDA, SCL and their pull-ups.")
                         : F(". Put the display's in the sketch."));
}
#endif
