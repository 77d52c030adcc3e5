def _send_page(self, page: int, changed: int = -1) -> None:
    """Send the words of the page just read that have a bit in changed. This may spoil it.

    An unchanged word costs as much as a new address, so none is resent.
    """
    line = self._page
    self._sent[page][:] = line
    if self._is_mirrored:
        self._turn(line)
    self._row_dots.blit(self._page_dots, 0, 0)
    first = 0
    for word in range(_ROW_WORDS + 1):
        if word == _ROW_WORDS or not changed >> word & 1:
            if first < word:
                self._send_rows(page, first, word)
            first = word + 1


def _send_rows(self, page: int, first: int, end: int) -> None:
    bus, rows = self._bus, self._rows
    for row in range(8):
        # #if WITH_FOLD
        word = first if page < _FOLD_PAGE else first + _ROW_WORDS
        _apply_address(bus, 8 * (page % _FOLD_PAGE) + row, word)
        # #else
        _apply_address(bus, 8 * page + row, first)
        # #endif
        for at in range(2 * (row * _ROW_WORDS + first), 2 * (row * _ROW_WORDS + end)):
            bus.send_unit(True, rows[at])


def _send_changes(self, page: int) -> None:
    """Send the words that differ in the page just read."""
    drawn, sent, changed = self._page, self._sent[page], 0
    for at in range(WIDTH):
        if drawn[at] != sent[at]:
            changed |= 1 << (WIDTH - 1 - at if self._is_mirrored else at) // 16
    self._send_page(page, changed)
