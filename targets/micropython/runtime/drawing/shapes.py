def draw_circle(self, x: int, y: int, radius: int, color: int) -> None:
    """Draw the outline of a circle about (x, y). It is 2 * radius + 1 pixels across."""
    self.draw_round_rect(x - radius, y - radius, 2 * radius + 1, 2 * radius + 1, radius, color)


def fill_circle(self, x: int, y: int, radius: int, color: int) -> None:
    """Fill a circle."""
    self.fill_round_rect(x - radius, y - radius, 2 * radius + 1, 2 * radius + 1, radius, color)


def draw_round_rect(
    self, x: int, y: int, width: int, height: int, radius: int, color: int
) -> None:
    """Draw the outline of a rectangle with round corners. Their radius is cut to what fits."""
    self._start_drawing(x + y + width + height + radius, color)
    self._paint_round(x, y, width, height, radius, color, False)


def fill_round_rect(
    self, x: int, y: int, width: int, height: int, radius: int, color: int
) -> None:
    """Fill a rectangle with round corners."""
    self._start_drawing(x + y + width + height + radius, color)
    self._paint_round(x, y, width, height, radius, color, True)


def draw_triangle(
    self, x0: int, y0: int, x1: int, y1: int, x2: int, y2: int, color: int
) -> None:
    """Draw the outline of a triangle."""
    self._start_drawing(x0 + y0 + x1 + y1 + x2 + y2, color)
    self._paint_line(x0, y0, x1, y1, color)
    self._paint_line(x1, y1, x2, y2, color)
    self._paint_line(x2, y2, x0, y0, color)


def fill_triangle(
    self, x0: int, y0: int, x1: int, y1: int, x2: int, y2: int, color: int
) -> None:
    """Fill a triangle, with all the pixels of its outline."""
    self._start_drawing(x0 + y0 + x1 + y1 + x2 + y2, color)
    for y in range(max(min(y0, y1, y2), 0), min(max(y0, y1, y2) + 1, self.height)):
        left, right = self.width, -1
        for _ in range(3):
            if (y - y0) * (y - y1) <= 0:
                # The steps from (x0, y0) at which the edge's line enters this row, and leaves it.
                dx, dy, row = abs(x1 - x0), abs(y1 - y0), abs(y - y0)
                first, last = 0, dx
                if dy > dx:
                    first = last = (row * dx + dy // 2) // dy
                elif dy:
                    first = max((row * dx - dx // 2 - 1) // dy + 1, 0)
                    last = min((row * dx + dx - dx // 2 - 1) // dy, dx)
                if x1 < x0:
                    first, last = -last, -first
                left, right = min(left, x0 + first), max(right, x0 + last)
            x0, x1, x2 = x1, x2, x0
            y0, y1, y2 = y1, y2, y0
        self._paint(left, y, right - left + 1, 1, color)


def _paint_round(
    self, x: int, y: int, width: int, height: int, radius: int, color: int, is_filled: bool
) -> None:
    """The midpoint circle. Rows of one width go out together, and no pixel goes out twice."""
    radius = min(radius, (min(width, height) - 1) // 2)
    if radius <= 0:
        if is_filled:
            self._paint(x, y, width, height, color)
        else:
            self._paint_outline(x, y, width, height, color)
        return
    # From here on these describe the rectangle between the centres of the corners.
    x, y = x + radius, y + radius
    width, height = width - 2 * radius, height - 2 * radius
    u, first, excess = radius, 0, 0
    for v in range(radius + 1):
        outer = u
        excess += 2 * v + 1
        while u >= 0 and (v == radius or excess >= (u if u > v else v + 1)):
            excess -= 2 * u - 1
            u -= 1
        if u != outer:
            inner = 0 if is_filled else u + 1
            if not is_filled and inner < outer and first < v:
                self._paint_mirrored(x, y, width, height, outer, outer, first, v - 1, color)
                first = v
            self._paint_mirrored(x, y, width, height, inner, outer, first, v, color)
            first = v + 1


def _paint_mirrored(
    self,
    x: int,
    y: int,
    width: int,
    height: int,
    inner_x: int,
    outer_x: int,
    inner_y: int,
    outer_y: int,
    color: int,
) -> None:
    """Paint a box at each corner. An inner distance of 0 joins it to its mirror image."""
    across = outer_x - inner_x + 1 if inner_x else width + 2 * outer_x
    down = outer_y - inner_y + 1 if inner_y else height + 2 * outer_y
    top = y - outer_y
    for _ in range(2 if inner_y else 1):
        self._paint(x - outer_x, top, across, down, color)
        if inner_x:
            self._paint(x + width - 1 + inner_x, top, across, down, color)
        top = y + height - 1 + inner_y
