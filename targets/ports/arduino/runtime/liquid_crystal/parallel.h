/* On four data pins, the last four arguments are DB4 to DB7. */
#if WITH_FOUR_BITS
LcdLiquidCrystal(uint8_t rs, uint8_t rw, uint8_t enable, uint8_t d4, uint8_t d5, uint8_t d6,
                 uint8_t d7)
    : LcdLiquidCrystal(rs, rw, enable, LCD_NO_PIN, LCD_NO_PIN, LCD_NO_PIN, LCD_NO_PIN, d4, d5, d6,
                       d7) {}
#else
template <bool isPossible = false>
LcdLiquidCrystal(uint8_t, uint8_t, uint8_t, uint8_t, uint8_t, uint8_t, uint8_t)
    : LcdLiquidCrystal(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0)
{
    static_assert(isPossible, "The sketch wires 4 data pins. Set bus.width to 4 in the spec.");
}
#endif
#if WITH_FOUR_BITS && !WITH_BUSY_FLAG
LcdLiquidCrystal(uint8_t rs, uint8_t enable, uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7)
    : LcdLiquidCrystal(rs, LCD_NO_PIN, enable, d4, d5, d6, d7) {}
#else
template <bool isPossible = false>
LcdLiquidCrystal(uint8_t, uint8_t, uint8_t, uint8_t, uint8_t, uint8_t)
    : LcdLiquidCrystal(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0)
{
    static_assert(isPossible, "The sketch wires 4 data pins and no R/W. "
                              "Set bus.width to 4 and bus.busy_flag to false in the spec.");
}
#endif
LcdLiquidCrystal(uint8_t rs, uint8_t rw, uint8_t enable, uint8_t d0, uint8_t d1, uint8_t d2,
                 uint8_t d3, uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7)
    // #insert initializers
#if WITH_BUSY_FLAG
template <bool isPossible = false>
LcdLiquidCrystal(uint8_t, uint8_t, uint8_t, uint8_t, uint8_t, uint8_t, uint8_t, uint8_t, uint8_t,
                 uint8_t)
    : LcdLiquidCrystal(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0)
{
    static_assert(isPossible, "The sketch wires no R/W. Set bus.busy_flag to false in the spec.");
}
#else
LcdLiquidCrystal(uint8_t rs, uint8_t enable, uint8_t d0, uint8_t d1, uint8_t d2, uint8_t d3,
                 uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7)
    : LcdLiquidCrystal(rs, LCD_NO_PIN, enable, d0, d1, d2, d3, d4, d5, d6, d7) {}
#endif
