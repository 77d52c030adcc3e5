/* With autoscroll the cursor leaves its row's cells, and goes round its line of the memory. */
static int8_t ring_column(const lcd_t *lcd)
{
    const int8_t column = (int8_t)lcd->column;
#if WITH_SPLIT
    const int8_t start = -SHIFT_PERIOD, end = SPLIT_COLUMN + SHIFT_PERIOD; /* a line each way */
#elif WITH_FOLD
    const int8_t start = lcd->row < FOLD_ROW ? 0 : -LCD_COLUMNS;
    const int8_t end = (int8_t)(start + SHIFT_PERIOD);
#endif
#if WITH_SPLIT || WITH_FOLD
    if (column >= end) {
        return (int8_t)(column - SHIFT_PERIOD);
    }
    return column < start ? (int8_t)(column + SHIFT_PERIOD) : column;
#else
    return column < 0 ? SHIFT_PERIOD - 1 : column < SHIFT_PERIOD ? column : 0;
#endif
}

static uint8_t ring_address(const lcd_t *lcd)
{
#if WITH_SPLIT
    const int8_t column = ring_column(lcd);
    if (column < 0) {
        return (uint8_t)(FIRST_ADDRESS + SHIFT_PERIOD + column);
    }
    return address_of((uint8_t)column, 0);
#else
    return address_of((uint8_t)ring_column(lcd), lcd->row);
#endif
}
#if WITH_SHADOW

/* Notes a cell of the ring in the shadow, if it is one of a row's. */
static void remember(lcd_t *lcd, int8_t column, uint8_t row, uint8_t code)
{
#if WITH_SPLIT
    if (column < SPLIT_COLUMN - SHIFT_PERIOD) {
        column += SHIFT_PERIOD;
    }
#elif WITH_FOLD
    if (column < 0) {
        column += LCD_COLUMNS;
        row -= FOLD_ROW;
    } else if (column >= LCD_COLUMNS && row + FOLD_ROW < LCD_ROWS) {
        column -= LCD_COLUMNS;
        row += FOLD_ROW;
    }
#endif
    if ((uint8_t)column < LCD_ROW_CELLS) {
        lcd->shadow[index_of((uint8_t)column, row)] = code;
#if WITH_LETTERS
    } else if (code < GLYPH_CODES) {
        lcd->held_codes |= (uint8_t)(1 << code);
#endif
    }
}
#endif

/* put_cell with autoscroll. Only a program that chooses an entry mode links it. */
static void scroll_in(lcd_t *lcd, uint8_t code)
{
    const int8_t column = ring_column(lcd);
    if (lcd->column < LCD_ROW_CELLS) {
        set_cell(lcd, lcd->column, code);
    } else {
        const uint8_t address = ring_address(lcd);
#if WITH_STREAMING
        flush_run(lcd);
#endif
        if (lcd->counter != address) {
            send_unit(lcd, false, address);
        }
        send_unit(lcd, true, code);
        lcd->counter = (uint8_t)(address + lcd->step);
#if WITH_SHADOW
        remember(lcd, column, lcd->row, code);
#endif
    }
    lcd->column = (uint8_t)(column + lcd->step);
    lcd->shift = (uint8_t)(lcd->shift - lcd->step + SHIFT_PERIOD) % SHIFT_PERIOD;
}
