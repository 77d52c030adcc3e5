def _load_glyph(self, slot: int, rows: bytes) -> None:
    """Send a glyph's rows to a slot."""
    # #insert character_glyph


def _load_letter(self, slot: int) -> None:
    start = (self._slot_letters[slot] - _FIRST_LETTER) * _LETTER_SIZE
    self._load_glyph(slot, _LETTERS[start : start + GLYPH_ROWS])


def _resend_letters(self) -> None:
    """Follow a restart, after which the address counter counts up."""
    step, self._step = self._step, 1
    for slot in range(GLYPH_SLOTS):
        if self._slot_letters[slot]:
            self._load_letter(slot)
    self._step = step


# #if WITH_SHADOW
def _shadow_codes(self) -> int:
    """Return a bit for each glyph code in the shadow."""
    codes = 0
    for line in self._shadow:
        for code in line:
            if code < _GLYPH_CODES:
                codes |= 1 << code
    return codes


# #endif
def _free_slot(self) -> int | None:
    """Return the highest slot that is not the program's, and that no cell shows."""
    # #if WITH_SHADOW
    shown = self._held_codes | self._shadow_codes()
    # #else
    shown = self._held_codes
    # #endif
    for slot in range(GLYPH_SLOTS - 1, -1, -1):
        if not (self._user_slots >> slot | shown >> slot * _CODE_STEP) & 1:
            return slot
    return None


def _code_of_letter(self, letter: int) -> int:
    """Return the code that shows a letter, which is loaded unless a slot holds it."""
    if letter in self._slot_letters:
        slot = self._slot_letters.index(letter)
    else:
        slot = self._free_slot()
        if slot is None:
            # #if WITH_SHADOW
            self._lacks_slot = True
            # #endif
            return _LETTERS[(letter - _FIRST_LETTER) * _LETTER_SIZE + GLYPH_ROWS]
        # #if WITH_STREAMING
        self._flush_run()  # it may take the slot's last letter off the glass
        # #endif
        self._slot_letters[slot] = letter
        self._load_letter(slot)
    # #if !WITH_SHADOW
    self._held_codes |= 1 << slot * _CODE_STEP
    # #endif
    return slot * _CODE_STEP


def _replace_code(self, old_code: int, code: int) -> None:
    """Send a new code to every cell that has an old one. The picture does not shift."""
    # #if WITH_STREAMING
    self._flush_run()
    # #endif
    if self._entry_mode & _ENTRY_SHIFT:
        self._instruct(_PLAIN_ENTRY)
    for row, line in enumerate(self._shadow):
        for column in range(ROW_CELLS):
            if line[column] == old_code:
                line[column] = code
                self._counter = _COUNTER_UNKNOWN
                self._seek(column, row)
                self._bus.send_unit(True, code)
    if self._entry_mode & _ENTRY_SHIFT:
        self._instruct(self._entry_mode)
    self._counter = _COUNTER_UNKNOWN


def _claim_slot(self, slot: int) -> None:
    # #if WITH_SHADOW
    """Give a slot to the program. A letter that shows through it moves out."""
    letter, code = self._slot_letters[slot], slot * _CODE_STEP
    # #else
    """Give a slot to the program."""
    # #endif
    self._slot_letters[slot] = None
    self._user_slots |= 1 << slot
    # #if WITH_SHADOW
    if letter and self._shadow_codes() >> code & 1:
        self._replace_code(code, self._code_of_letter(letter))
    # #endif


def _put_code(self, code: int) -> None:
    """Show a character code or a letter."""
    if code >= _FIRST_LETTER:
        has_room = 0 <= self._column < ROW_CELLS
        # #if WITH_WRAP
        has_room = has_room or self._row < ROWS - 1
        # #endif
        # #if !WITH_TWO_CHIPS
        has_room = has_room or self._entry_mode & _ENTRY_SHIFT
        # #endif
        code = self._code_of_letter(code) if has_room else _BLANK
    elif code < _FIRST_ROM_CODE:
        self._claim_slot(code % _GLYPH_CODES // _CODE_STEP)
    self._put_cell(code)


def _put_text(self, text: bytes) -> None:
    """Show UTF-8 text at the cursor."""
    # #insert character_text


def _put_letters(self, text: bytes) -> None:
    """Show text, and again if it has overwritten the letters that kept its own from a slot."""
    column, row = self._column, self._row
    self._lacks_slot = False
    self._put_text(text)
    autoscroll = self._entry_mode & _ENTRY_SHIFT
    if self._lacks_slot and not autoscroll and self._free_slot() is not None:
        # #if WITH_STREAMING
        self._flush_run()
        # #endif
        self._column, self._row = column, row
        self._put_text(text)
