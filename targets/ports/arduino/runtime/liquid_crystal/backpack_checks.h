static LCDGEN_CHECKED bool areSpecPins(uint8_t enable, uint8_t rw, uint8_t rs, uint8_t d4,
                                       uint8_t d5, uint8_t d6, uint8_t d7)
{
    // #insert compare_pins
}

void actAsNewLiquidCrystal()
{
    columns_ = LCD_COLUMNS;
    rows_ = LCD_ROWS;
    namesPins_ = true;
}

/* Pins that are constants stop the build. Others make begin fail, and every call after it. */
LCDGEN_CHECKED void expect(bool isAsInSpec)
{
    if (__builtin_constant_p(isAsInSpec) && !isAsInSpec) {
        pinsDifferFromSpec();
    }
    if (!isAsInSpec) {
        port_.isBusy = true; /* for good */
    }
}
static void pinsDifferFromSpec() __attribute__((error(
    // #insert pins_message
)));
