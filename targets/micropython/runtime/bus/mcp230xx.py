# #insert write_packet


def _transmit(self) -> None:
    """Send the frame's states of the pins to the output latch."""
    packet = self._packet
    packet[:] = b""
    packet.append(_REG_OLAT)
    # #if WITH_TWO_PORTS
    for levels in self._frame:  # the bytes go to the two ports in turn
        packet.append(levels)
        packet.append(self.other_levels)
    # #else
    packet.extend(self._frame)
    # #endif
    self._frame[:] = b""
    self._write_packet(self._address)
