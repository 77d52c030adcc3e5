def _send_strip(self, page: int, left: int, right: int) -> None:
    """Send the strip from left up to right to a page, and clear the strip."""
    bus = self._bus
    left, right = max(left, 0), min(right, WIDTH)
    if left < right:
        if self._counter != left:
            _apply_column(bus, _COLUMN_OFFSET + left)
        self._counter = right
    while left < right:
        _copy_part(bus.run, self._page, left, min(left + _RUN_BYTES, right))
        bus.send_run(_PAGE_ADDRESSES[page], bus.run)
        left += _RUN_BYTES
    self._strip.fill(0)
