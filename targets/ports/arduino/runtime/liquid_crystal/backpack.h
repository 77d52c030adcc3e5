LcdLiquidCrystal(uint8_t address, uint8_t columns = LCD_COLUMNS, uint8_t rows = LCD_ROWS,
                 uint8_t /* characterSize */ = 0)
    // #insert initializers
