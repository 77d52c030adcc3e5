# #insert outline


def _paint_ones(self, source: object, x: int, y: int, color: int) -> None:
    reader = self._take_reader()
    reader.palette.pixel(1, 0, color)
    self.blit(source, x, y, _CLEAR, reader.palette)
    self._reader = reader
