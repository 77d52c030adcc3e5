at, size = 0, len(text)
while at < size:
    code = text[at]
    end = at + 1
    if is_own_code(code):
        self._put_cell(code)
    elif code == _NEWLINE:
        self._start_next_row()
    # #if WITH_LETTERS
    elif code <= _GLYPH_CODES:
        self._put_code(code % _GLYPH_CODES)
    elif code != _RETURN:
        end = _character_end(text, at)
        self._put_code(_look_up(_decode(text, at, end)))
    # #else
    elif code <= _GLYPH_CODES:
        self._put_cell(code % _GLYPH_CODES)
    elif code != _RETURN:
        end = _character_end(text, at)
        self._put_cell(_look_up(_decode(text, at, end)))
    # #endif
    at = end
