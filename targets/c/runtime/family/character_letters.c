#define NO_LETTER 0
#define NO_SLOT (-1)

// #insert letter_credit
struct letter {
    uint8_t rows[LCD_GLYPH_ROWS];
    uint8_t base; /* the code that shows when no slot is free */
};

static const struct letter letters[] IN_FLASH = {
    // #insert letters
};

static struct letter letter_of(glyph_code letter)
{
    struct letter copy;
    FLASH_COPY(&copy, &letters[letter - FIRST_LETTER]);
    return copy;
}

/* The highest slot that is not the program's, and that no cell shows. */
static int8_t free_slot(const lcd_t *lcd)
{
    for (int8_t slot = LCD_GLYPH_SLOTS - 1; slot >= 0; slot--) {
        const uint8_t code = (uint8_t)(slot * CODE_STEP);
        const bool is_taken = (lcd->user_slots >> slot & 1) || (lcd->held_codes >> code & 1);
#if WITH_SHADOW
        if (!is_taken && !memchr(lcd->shadow, code, sizeof lcd->shadow)) {
#else
        if (!is_taken) {
#endif
            return slot;
        }
    }
    return NO_SLOT;
}

/* The code that shows a letter, which is loaded unless a slot holds it. */
static uint8_t code_of_letter(lcd_t *lcd, glyph_code letter)
{
    int8_t slot = LCD_GLYPH_SLOTS - 1;
    while (slot != NO_SLOT && lcd->slot_letters[slot] != letter) {
        slot--;
    }
    if (slot == NO_SLOT) {
        const struct letter dots = letter_of(letter);
        if ((slot = free_slot(lcd)) == NO_SLOT) {
#if WITH_SHADOW
            lcd->lacks_slot = true;
#endif
            return dots.base;
        }
#if WITH_STREAMING
        flush_run(lcd); /* it may take the slot's last letter off the glass */
#endif
        lcd->slot_letters[slot] = letter;
        load_glyph(lcd, (uint8_t)slot, dots.rows);
    }
#if !WITH_SHADOW
    lcd->held_codes |= (uint8_t)(1 << slot * CODE_STEP);
#endif
    return (uint8_t)(slot * CODE_STEP);
}
#if WITH_SHADOW

/* Sends a new code to every cell that has an old one. The picture does not shift. */
static void replace_code(lcd_t *lcd, uint8_t old_code, uint8_t code)
{
#if WITH_STREAMING
    flush_run(lcd);
#endif
    if (lcd->entry_mode & ENTRY_SHIFT) {
        instruct(lcd, PLAIN_ENTRY);
    }
    for (uint8_t row = 0; row < LCD_ROWS; row++) {
        for (uint8_t column = 0; column < LCD_ROW_CELLS; column++) {
            if (lcd->shadow[index_of(column, row)] == old_code) {
                lcd->shadow[index_of(column, row)] = code;
#if WITH_TWO_CHIPS
                select_chip(lcd, row);
#endif
                send_unit(lcd, false, address_of(column, row));
                send_unit(lcd, true, code);
            }
        }
    }
    if (lcd->entry_mode & ENTRY_SHIFT) {
        instruct(lcd, lcd->entry_mode);
    }
    lcd->counter = COUNTER_UNKNOWN;
}

/* Gives a slot to the program. A letter that shows through it moves out. */
#else

/* Gives a slot to the program. */
#endif
static void claim_slot(lcd_t *lcd, uint8_t slot)
{
#if WITH_SHADOW
    const glyph_code letter = lcd->slot_letters[slot];
    const uint8_t code = (uint8_t)(slot * CODE_STEP);
#endif
    lcd->slot_letters[slot] = NO_LETTER;
    lcd->user_slots |= (uint8_t)(1 << slot);
#if WITH_SHADOW
    if (letter != NO_LETTER && memchr(lcd->shadow, code, sizeof lcd->shadow)) {
        replace_code(lcd, code, code_of_letter(lcd, letter));
    }
#endif
}

/* False when the next character would be dropped. */
static bool has_room(const lcd_t *lcd)
{
#if WITH_WRAP
    if (lcd->row != LCD_ROWS - 1) {
        return true;
    }
#endif
#if WITH_TWO_CHIPS
    return lcd->column < LCD_ROW_CELLS;
#else
    return lcd->column < LCD_ROW_CELLS || (lcd->entry_mode & ENTRY_SHIFT);
#endif
}

/* Shows a character code or a letter. */
static void put_code(lcd_t *lcd, glyph_code code)
{
    if (code >= FIRST_LETTER) {
        code = has_room(lcd) ? code_of_letter(lcd, code) : BLANK;
    } else if (code < FIRST_ROM_CODE) {
        claim_slot(lcd, code % GLYPH_CODES / CODE_STEP);
    }
    put_cell(lcd, (uint8_t)code);
}

/* Follows a restart, and the address counter must count up. */
static void resend_letters(lcd_t *lcd)
{
    for (uint8_t slot = 0; slot < LCD_GLYPH_SLOTS; slot++) {
        if (lcd->slot_letters[slot] != NO_LETTER) {
            const struct letter dots = letter_of(lcd->slot_letters[slot]);
            send_glyph(lcd, slot, dots.rows);
        }
    }
}
