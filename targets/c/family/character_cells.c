#define COUNTER_UNKNOWN 0
#define PLAIN_ENTRY (ENTRY_MODE | ENTRY_INCREMENT)
#define CURSOR_BITS (CURSOR_ON | BLINK_ON)

#define FOR_AUTOSCROLL 1 /* the bits of send_all */
#define FOR_RAW_BYTES 2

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
    return (uint8_t)(FLASH_U8(&row_addresses[row]) + column);
}

/* Sets the address counter to a cell, unless it is there already. */
static void seek(lcd_t *lcd, uint8_t column, uint8_t row)
{
#if WITH_TWO_CHIPS
    select_chip(lcd, row);
#endif
    const uint8_t address = address_of(column, row);
    if (lcd->counter != address) {
        lcd->counter = address;
        send_unit(lcd, false, address);
    }
}
#if WITH_COUNTER_JUMPS

/* From the end of one line of its memory, the controller goes on to the next. */
static uint8_t follow_jump(uint8_t counter)
{
    // #insert counter_jumps
    return counter;
}
#endif

/* Notes that the picture has moved by one cell. */
static void note_shift(lcd_t *lcd, bool to_the_right)
{
    lcd->shift += to_the_right ? 1 : SHIFT_PERIOD - 1;
    if (lcd->shift >= SHIFT_PERIOD) {
        lcd->shift -= SHIFT_PERIOD;
    }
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
    const uint8_t *codes = &lcd->shadow[lcd->row][lcd->run_start];
#else
    const uint8_t *codes = &lcd->line[lcd->run_start];
#endif
    const uint8_t address = address_of(lcd->run_start, lcd->row);
    if (lcd->counter == address) {
        send_units(lcd, true, codes, count);
    } else {
        send_run(lcd, address, codes, count);
    }
    lcd->run_length = 0;
    lcd->counter = (uint8_t)(address + count * lcd->step);
#if WITH_COUNTER_JUMPS
    lcd->counter = follow_jump(lcd->counter);
#endif
}

/* Adds the cell at the cursor to the run. A short gap is resent, as that beats a new address.
 * From right to left the gap wraps round to a large number, so that each cell goes alone. */
static void send_cell(lcd_t *lcd)
{
    const uint8_t gap = (uint8_t)(lcd->column - lcd->run_start - lcd->run_length);
#if WITH_SPLIT
    if (gap > MAX_GAP || (lcd->run_start < SPLIT_COLUMN && lcd->column >= SPLIT_COLUMN)) {
#else
    if (gap > MAX_GAP) {
#endif
        flush_run(lcd);
    }
    if (lcd->run_length == 0) {
        lcd->run_start = lcd->column;
    }
    lcd->run_length = (uint8_t)(lcd->column - lcd->run_start + 1);
}
#else

/* Sends the cell at the cursor. */
static void send_cell(lcd_t *lcd, uint8_t code)
{
    seek(lcd, lcd->column, lcd->row);
    send_unit(lcd, true, code);
    lcd->counter += lcd->step;
#if WITH_COUNTER_JUMPS
    lcd->counter = follow_jump(lcd->counter);
#endif
}
#endif

static uint8_t first_column(const lcd_t *lcd)
{
    return lcd->step > 0 ? 0 : LCD_COLUMNS - 1;
}

/* Returns false, with the cursor outside the glass, when there is no next row. */
static bool start_next_row(lcd_t *lcd)
{
#if WITH_STREAMING
    flush_run(lcd);
#endif
    if (lcd->row == LCD_ROWS - 1) {
        lcd->column = LCD_COLUMNS;
        return false;
    }
    lcd->row++;
    lcd->column = first_column(lcd);
    return true;
}

static void put_cell(lcd_t *lcd, uint8_t code)
{
    if (lcd->column >= LCD_COLUMNS && !start_next_row(lcd)) {
        return;
    }
#if WITH_SHADOW
    uint8_t *cell = &lcd->shadow[lcd->row][lcd->column];
    if (*cell != code || lcd->send_all) {
        *cell = code;
#if WITH_STREAMING
        send_cell(lcd);
#else
        send_cell(lcd, code);
#endif
        if (lcd->entry_mode & ENTRY_SHIFT) {
            note_shift(lcd, lcd->step < 0);
        }
    }
#else
#if WITH_STREAMING
    lcd->line[lcd->column] = code;
    send_cell(lcd);
#else
    send_cell(lcd, code);
#endif
    if (lcd->entry_mode & ENTRY_SHIFT) {
        note_shift(lcd, lcd->step < 0);
    }
#endif
    lcd->column += lcd->step;
}

/* The cursor shows where the address counter is: on the cell that would be written next. */
static void place_cursor(lcd_t *lcd)
{
    uint8_t column = lcd->column;
    uint8_t row = lcd->row;
    if (column >= LCD_COLUMNS) {
        column = first_column(lcd);
        if (row < LCD_ROWS - 1) {
            row++;
        } else {
            column = LCD_COLUMNS - 1 - column;
        }
    }
    seek(lcd, column, row);
#if WITH_TWO_CHIPS
    const uint8_t chip = lcd->chips;
    if (lcd->cursor_chip != chip) {
        instruct(lcd, lcd->display_control & ~CURSOR_BITS);
        lcd->chips = lcd->cursor_chip = chip;
        send_unit(lcd, false, lcd->display_control);
    }
#endif
}
