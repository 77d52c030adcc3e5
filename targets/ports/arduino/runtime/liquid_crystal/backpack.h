LcdLiquidCrystal(uint8_t address, uint8_t columns = LCD_COLUMNS, uint8_t rows = LCD_ROWS)
    // #insert initializers

/* No glass is this narrow and this tall: such numbers are NewLiquidCrystal's enable, rw and rs. */
LCDGEN_CHECKED LcdLiquidCrystal(uint8_t address, uint8_t columns, uint8_t rows,
                                uint8_t characterSize)
    : LcdLiquidCrystal(address, columns, rows)
{
    const bool arePins = columns <= 7 && rows >= 4 && characterSize >= 4;
    expect(!arePins || areSpecPins(columns, rows, characterSize, 0, 1, 2, 3));
    if (arePins) {
        actAsNewLiquidCrystal();
    }
}

/* NewLiquidCrystal's constructors name the backpack's pins. They must be the spec's bus.pins. */
LCDGEN_CHECKED LcdLiquidCrystal(uint8_t address, uint8_t enable, uint8_t rw, uint8_t rs, uint8_t d4,
                                uint8_t d5, uint8_t d6, uint8_t d7)
    : LcdLiquidCrystal(address)
{
    expect(areSpecPins(enable, rw, rs, d4, d5, d6, d7));
    actAsNewLiquidCrystal();
}
LCDGEN_CHECKED LcdLiquidCrystal(uint8_t address, uint8_t enable, uint8_t rw, uint8_t rs, uint8_t d4,
                                uint8_t d5, uint8_t d6, uint8_t d7, uint8_t light,
                                t_backlightPol polarity)
    : LcdLiquidCrystal(address, enable, rw, rs, d4, d5, d6, d7)
{
    setBacklightPin(light, polarity);
}
LCDGEN_CHECKED LcdLiquidCrystal(uint8_t address, uint8_t enable, uint8_t rw, uint8_t rs, uint8_t light,
                                t_backlightPol polarity)
    : LcdLiquidCrystal(address, enable, rw, rs, 0, 1, 2, 3, light, polarity) {}
LCDGEN_CHECKED LcdLiquidCrystal(uint8_t address, uint8_t light, t_backlightPol polarity)
    : LcdLiquidCrystal(address, 6, 5, 4, light, polarity) {}

LCDGEN_CHECKED void setBacklightPin(uint8_t light, t_backlightPol polarity)
{
    // #insert expect_backlight
}
