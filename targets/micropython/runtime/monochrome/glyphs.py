def _paint_text(
    self, reader: _Reader, x: int, y: int, scale: int, color: int, left: int, right: int
) -> None:
    """Paint the ink of one line, where it falls from left up to right."""
    rows = reader.font[_ROWS]
    y += reader.font[_TOP] * scale
    while reader.next_glyph():
        self._paint_pages(reader, x + reader.left * scale, y, rows, scale, color, left, right)
        x += reader.advance * scale
