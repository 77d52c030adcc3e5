_NEWLINE = const(0x0A)
_RETURN = const(0x0D)
_GLYPH_SIZE = const(1 + FONT_HEIGHT * _FONT_STRIDE)  # its width, and then its rows

# #insert glyphs

# #insert code_ranges
