init = b"\x11\x80\x78"
if invert:
    init += b"\x21\x00"
