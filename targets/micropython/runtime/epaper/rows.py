def _lay_out(self, rotation: int) -> None:
    """Give the buffer a rotation's shape, so that FrameBuffer's own methods draw turned."""
    self._rotation = rotation
    self._is_mirrored = rotation in (1, 2)  # the picture runs against the controller's rows
    layout = _ROTATION_FORMATS[rotation]
    if rotation & 1:
        self.width, self.height = HEIGHT, WIDTH
        self._row_dots = FrameBuffer(self._row, 1, 8 * ROW_BYTES, layout)
    else:
        self.width, self.height = WIDTH, HEIGHT
        self._row_dots = FrameBuffer(self._row, 8 * ROW_BYTES, 1, layout)
    super().__init__(self._buffer, self.width, self.height, layout)
    self._paint = super().fill_rect

def _place_of(self, row: int) -> tuple:
    """Return where one of the controller's rows starts in the picture."""
    across = row if self._rotation < 2 else HEIGHT - 1 - row
    along = WIDTH - 8 * ROW_BYTES if self._is_mirrored else 0
    return (across, along) if self._rotation & 1 else (along, across)

def _copy_rows(self, rows: bytearray) -> bool:
    """Copy the picture in the controller's form, and tell whether that has changed rows."""
    has_changed = False
    for row in range(HEIGHT):
        x, y = self._place_of(row)
        self._row_dots.fill(1)
        self._row_dots.blit(self, -x, -y, -1, _INVERTING_PALETTE)
        self._turn_row()
        start = row * ROW_BYTES
        if rows[start : start + ROW_BYTES] != self._row:
            rows[start : start + ROW_BYTES] = self._row
            has_changed = True
    return has_changed

def _write_row(self, row: int) -> None:
    x, y = self._place_of(row)
    self._turn_row()
    self.blit(self._row_dots, x, y, -1, _INVERTING_PALETTE)

def _turn_row(self) -> None:
    """Change a row's bytes from the rotation's order to the controller's, or back."""
    row = self._row
    if self._is_mirrored:
        for at in range(ROW_BYTES // 2):
            row[at], row[-1 - at] = row[-1 - at], row[at]
    elif self._rotation == 3:
        for at in range(ROW_BYTES):
            row[at] = _REVERSED_NIBBLES[row[at] & 0x0F] << 4 | _REVERSED_NIBBLES[row[at] >> 4]
