def _paint_outline(self, x: int, y: int, width: int, height: int, color: int) -> None:
    if width > 0 and height > 0:
        self.rect(x, y, width, height, color)
