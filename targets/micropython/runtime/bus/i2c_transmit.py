def _transmit(self) -> None:
    """Send the frame as one transaction. Once one has failed, the call sends nothing more."""
    frame = self._frame
    if not self.error:
        try:
            # A byte that is not acknowledged may show only in the count.
            if self._i2c.writeto(self._address, frame) != len(frame):
                self.error = OSError(EIO)
        except OSError as error:
            self.error = error
    frame[:] = b""
