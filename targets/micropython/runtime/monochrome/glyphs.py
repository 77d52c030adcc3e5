def _paint_text(
    self, reader: _Reader, x: int, y: int, scale: int, color: int, left: int, right: int
) -> None:
    """Paint the ink of one line, where it falls from left up to right."""
    rows = reader.font[_ROWS]
    y += reader.font[_TOP] * scale
    # #if WITH_PLAIN_TEXT
    if reader.is_plain and scale == 1 and reader.text:
        # With a column of every glyph as the palette, a blit of the text looks that column up.
        reader.at = count = len(reader.text)
        cells, skipped = reader.cells, -x // FONT_WIDTH if x < 0 else 0
        cells.fill(0)
        codes, column = reader.picture(reader.text, 1, count, GS8), reader.font[_LEFT]
        for palette in _ASCII_COLUMNS:
            cells.blit(codes, column, -skipped, -1, palette)
            column += 1
        if count > skipped:
            width = min((count - skipped) * FONT_WIDTH, _PIECE_BYTES)
            dots = reader.picture(cells, width, rows, MONO_VLSB)
            self._paint_ones(dots, x + skipped * FONT_WIDTH, y, color)
        return
    # #endif
    while reader.next_glyph():
        self._paint_pages(reader, x + reader.left * scale, y, rows, scale, color, left, right)
        x += reader.advance * scale
