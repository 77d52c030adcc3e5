#include <lcd_liquid_crystal.h>

LiquidCrystal lcd(12, 11, 5, 4, 3, 2);
uint8_t bell[] = {4, 14, 14, 14, 31, 0, 4, 0};

void setup() {
  lcd.begin(16, 2);
  lcd.createChar(1, bell);
  lcd.home();
  lcd.print("Boiler");
  lcd.setCursor(0, 1);
  lcd.print("21\xDF" "C");
  lcd.setCursor(13, 1);
  lcd.write(1);
  lcd.write('A');
  lcd.cursor();
}

void loop() {}
