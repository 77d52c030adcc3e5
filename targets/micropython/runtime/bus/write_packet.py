def _write_packet(self, address: int) -> None:
    """Send the packet as one transaction. Once one has failed, the call sends nothing more."""
    packet = self._packet
    if not self.error:
        try:
            # A byte that is not acknowledged may show only in the count.
            if self._i2c.writeto(address, packet) != len(packet):
                self.error = OSError(EIO)
        except OSError as error:
            self.error = error


def _write_register(self, address: int, register: int, value: int) -> None:
    packet = self._packet
    packet[:] = b""
    packet.append(register)
    packet.append(value)
    self._write_packet(address)
