/* As put_cell. If that sent the cell, the controller expects its neighbour, so the plain text that
 * follows takes a shorter way. Returns the text that is left. */
static const char *put_run(lcd_t *lcd, uint8_t code, const char *text)
{
    const uint8_t counter = lcd->counter;
    put_cell(lcd, code);
    if (lcd->counter == counter || lcd->step < 0 || (lcd->entry_mode & ENTRY_SHIFT)) {
        return text;
    }
    uint8_t *cell = &lcd->shadow[index_of(lcd->column, lcd->row)];
    uint8_t room = (uint8_t)(LCD_ROW_CELLS - lcd->column);
    for (; room > 0; room--) {
        code = (uint8_t)*text;
        if (!IS_OWN_CODE(code) || *cell == code) {
            break;
        }
        *cell++ = code;
        text++;
        send_unit(lcd, true, code);
    }
    const uint8_t column = (uint8_t)(LCD_ROW_CELLS - room);
    lcd->counter += (uint8_t)(column - lcd->column);
#if WITH_COUNTER_JUMPS
    lcd->counter = follow_jump(lcd->counter);
#endif
    lcd->column = column;
    return text;
}
