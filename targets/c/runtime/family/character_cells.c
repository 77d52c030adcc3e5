#define COUNTER_UNKNOWN 0
#define PLAIN_ENTRY (ENTRY_MODE | ENTRY_INCREMENT)
#define CURSOR_BITS (CURSOR_ON | BLINK_ON)

static void instruct(lcd_t *lcd, uint8_t instruction)
{
#if WITH_TWO_CHIPS
    lcd->chips = FIRST_CHIP | SECOND_CHIP;
#endif
    send_unit(lcd, false, instruction);
}
#if WITH_TWO_CHIPS

static void select_chip(lcd_t *lcd, uint8_t row)
{
    const uint8_t chip = row < SECOND_CHIP_ROW ? FIRST_CHIP : SECOND_CHIP;
    if (lcd->chips != chip) {
        lcd->chips = chip;
        lcd->counter = COUNTER_UNKNOWN;
    }
}
#endif

/* The instruction that sets the address counter to a cell. */
static uint8_t address_of(uint8_t column, uint8_t row)
{
#if WITH_SPLIT
    if (column >= SPLIT_COLUMN) {
        column += SPLIT_JUMP;
    }
#endif
    // #insert row_addresses
    return (uint8_t)(start + column);
}
#if WITH_COUNTER_JUMPS

/* From the end of one line of its memory, the controller goes on to the next. */
static uint8_t follow_jump(uint8_t counter)
{
    // #insert counter_jumps
    return counter;
}
#endif

/* Where a cell is in the shadow. */
static uint8_t index_of(uint8_t column, uint8_t row)
{
    return (uint8_t)(row * LCD_ROW_CELLS + column);
}
#if WITH_STREAMING

static void flush_run(lcd_t *lcd)
{
    const uint8_t count = lcd->run_length;
    if (count == 0) {
        return;
    }
#if WITH_TWO_CHIPS
    select_chip(lcd, lcd->row);
#endif
#if WITH_SHADOW
    const uint8_t *codes = &lcd->shadow[index_of(lcd->run_start, lcd->row)];
#else
    const uint8_t *codes = &lcd->line[lcd->run_start];
#endif
    const uint8_t address = address_of(lcd->run_start, lcd->row);
    const bool is_there = lcd->counter == address;
    lcd->run_length = 0;
    lcd->counter = (uint8_t)(address + count * lcd->step);
#if WITH_COUNTER_JUMPS
    lcd->counter = follow_jump(lcd->counter);
#endif
    if (is_there) {
        send_units(lcd, true, codes, count);
    } else {
        send_run(lcd, address, codes, count);
    }
}

/* Adds a cell of the cursor's row to the run. A short gap is resent, as that beats a new address.
 * From right to left the gap wraps round to a large number, so that each cell goes alone. */
static void send_cell(lcd_t *lcd, uint8_t column)
{
    const uint8_t gap = (uint8_t)(column - lcd->run_start - lcd->run_length);
#if WITH_SPLIT
    if (gap > MAX_GAP || lcd->run_length == 0 ||
        (lcd->run_start < SPLIT_COLUMN && column >= SPLIT_COLUMN)) {
#else
    if (gap > MAX_GAP || lcd->run_length == 0) {
#endif
        flush_run(lcd);
        lcd->run_start = column;
    }
    lcd->run_length = (uint8_t)(column - lcd->run_start + 1);
}
#else

/* Sends a cell of the cursor's row. */
static ALWAYS_INLINE void send_cell(lcd_t *lcd, uint8_t column, uint8_t code)
{
#if WITH_TWO_CHIPS
    select_chip(lcd, lcd->row);
#endif
    const uint8_t address = address_of(column, lcd->row);
    if (lcd->counter != address) {
        send_unit(lcd, false, address);
    }
#if WITH_COUNTER_JUMPS
    lcd->counter = follow_jump((uint8_t)(address + lcd->step));
#else
    lcd->counter = (uint8_t)(address + lcd->step);
#endif
    send_unit(lcd, true, code);
}
#endif

static uint8_t first_column(const lcd_t *lcd)
{
    return lcd->step < 0 ? LCD_COLUMNS - 1 : 0;
}

/* Returns the row's first column. After the last row it is outside, and so text is dropped. */
static NO_INLINE uint8_t start_next_row(lcd_t *lcd)
{
#if WITH_STREAMING
    flush_run(lcd);
#endif
    uint8_t column = LCD_ROW_CELLS;
    if (lcd->row != LCD_ROWS - 1) {
        lcd->row++;
        column = first_column(lcd);
#if !WITH_TWO_CHIPS
    } else if (lcd->entry_mode & ENTRY_SHIFT) {
        return column; /* the cursor stays, as autoscroll drops nothing */
#endif
    }
    return lcd->column = column;
}

/* Sends a cell of the cursor's row, and remembers it. */
static ALWAYS_INLINE void set_cell(lcd_t *lcd, uint8_t column, uint8_t code)
{
#if WITH_SHADOW
    lcd->shadow[index_of(column, lcd->row)] = code;
#elif WITH_STREAMING
    lcd->line[column] = code;
#endif
#if WITH_STREAMING
    send_cell(lcd, column);
#else
    send_cell(lcd, column, code);
#endif
}

static void put_cell(lcd_t *lcd, uint8_t code)
{
#if !WITH_TWO_CHIPS
    if (lcd->entry_mode & ENTRY_SHIFT) {
        lcd->scroll_in(lcd, code);
        return;
    }
#endif
#if WITH_WRAP
    uint8_t column = lcd->column;
    if (column >= LCD_ROW_CELLS && (column = start_next_row(lcd)) >= LCD_ROW_CELLS) {
#else
    const uint8_t column = lcd->column;
    if (column >= LCD_ROW_CELLS) {
#endif
        return;
    }
    lcd->column = (uint8_t)(column + lcd->step);
#if WITH_SHADOW
    if (lcd->shadow[index_of(column, lcd->row)] == code && !lcd->send_all) {
        return;
    }
#endif
    set_cell(lcd, column, code);
}
