INIT = b"\x81\x01\x7F"
display = BusDisplay(bus, INIT, data_as_commands=True)
