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

def _copy_rows(self, rows: FrameBuffer) -> bool:
    """Copy the picture in the controller's form, and tell whether that has changed rows."""
    has_changed = False
    for row in range(HEIGHT):
        self._row_dots.fill(1)
        self._blit_row(self._row_dots, self, row, -1)
        self._turn_row()
        self._earlier_bytes.blit(rows, 0, -row)
        if self._earlier != self._row:
            rows.blit(self._row_bytes, 0, row)
            has_changed = True
    return has_changed

def _write_row(self, row: int) -> None:
    self._turn_row()
    self._blit_row(self, self._row_dots, row, 1)

def _blit_row(self, target: FrameBuffer, source: FrameBuffer, row: int, sign: int) -> None:
    """Copy one of the controller's rows, in which 1 is white: into the picture if sign is 1."""
    x = WIDTH - 8 * ROW_BYTES if self._is_mirrored else 0
    y = row if self._rotation < 2 else HEIGHT - 1 - row
    if self._rotation & 1:
        x, y = y, x
    target.blit(source, sign * x, sign * y, -1, _INVERTING_PALETTE)

def _turn_row(self) -> None:
    """Change a row's bytes from the rotation's order to the controller's, or back."""
    row = self._row
    if self._is_mirrored:
        for at in range(ROW_BYTES // 2):
            row[at], row[-1 - at] = row[-1 - at], row[at]
    elif self._rotation == 3:
        for at in range(ROW_BYTES):
            row[at] = _REVERSED_NIBBLES[row[at] & 0x0F] << 4 | _REVERSED_NIBBLES[row[at] >> 4]
