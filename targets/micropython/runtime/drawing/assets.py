ALIGN_LEFT = const(0)
ALIGN_CENTER = const(1)
ALIGN_RIGHT = const(2)

_NEWLINE = const(0x0A)
_RETURN = const(0x0D)

# An older framebuf blits only from a FrameBuffer, which must be allocated and is never read-only.
_BLITS_ANY_BUFFER = implementation.version >= (1, 26)

# #insert assets

# #insert code_ranges


class _Reader:
    """Reads fonts and images a piece at a time, and walks the glyphs of a text."""

    def __init__(self) -> None:
        self._memory = BytesIO(_ASSETS)
        # #if WITH_ASSET_FILE
        path = __file__.rsplit(".", 1)[0] + ".bin"
        try:
            self._file = open(path, "rb")  # noqa: SIM115
        except OSError:
            raise OSError(f"{path} is missing: copy it beside the driver") from None
        if self._file.read(4) != _FILE_MARK or self._file.seek(0, 2) != _FILE_SIZE:
            raise OSError(f"{path} is not the file that was generated with this driver")
        # #endif
        self._piece = bytearray(_PIECE_BYTES)
        self._encoded = _reserve(64)
        self._source = [None, 0, 0, 0]
        # #if WITH_PLAIN_TEXT
        self.cells = FrameBuffer(self._piece, FONT_WIDTH, _PIECE_BYTES // FONT_WIDTH, GS8)
        # #endif
        # #if WITH_GREY
        self.palette = FrameBuffer(bytearray([_CLEAR] * 16), 16, 1, GS8)  # for each amount of ink
        self.levels = bytearray(_FONT_ROWS)  # of a glyph's column
        self.level_row = FrameBuffer(self.levels, _FONT_ROWS, 1, GS8)
        # #endif
        self.start(b"", None)
        self.address = self.advance = self.left = self.width = 0

    def read(self, address: int, size: int, buffer: bytearray | None = None) -> bytearray:
        """Return a buffer that starts with size bytes from an address."""
        stream = self._memory
        # #if WITH_ASSET_FILE
        if address >= _IN_FILE:
            stream = self._file
            address -= _IN_FILE
        # #endif
        buffer = buffer or self._piece
        stream.seek(address)
        stream.readinto(buffer, size)
        return buffer

    def picture(self, buffer: bytearray, width: int, height: int, layout: int) -> object:
        """Return a source for one blit."""
        if not _BLITS_ANY_BUFFER:
            return FrameBuffer(buffer, width, height, layout)
        source = self._source
        source[0] = buffer
        source[1], source[2], source[3] = width, height, layout
        return source

    def start(self, text: str | bytes | float, font: tuple | None) -> None:
        # #if WITH_PLAIN_TEXT
        self.is_plain = False
        # #endif
        if not isinstance(text, str):
            text = _as_text(text)
        if isinstance(text, str):
            # Looping over a str would allocate for each character that is new to the interpreter.
            encoded = self._encoded
            encoded[:] = b""
            encoded.extend(text)
            # #if WITH_PLAIN_TEXT
            if _BLITS_ANY_BUFFER and not font and len(encoded) == len(text):
                self.is_plain = "\n" not in text and "\r" not in text  # one line of ASCII
            # #endif
            text = encoded
        self.text, self.at, self.font = text, 0, font or _DEFAULT_FONT

    def next_glyph(self) -> bool:
        """Find the address and metrics of the next glyph. Return False at the end of a line."""
        text, at, font = self.text, self.at, self.font
        while at < len(text) and text[at] == _RETURN:
            self.at = at = at + 1
        if at == len(text) or text[at] == _NEWLINE:
            return False
        code = text[at] - font[_FIRST_ASCII]
        if 0 <= code < font[_ASCII_COUNT]:
            self.at = at + 1
        else:
            self.at = _character_end(text, at)
            code = self._search(_decode(text, at, self.at))
        # #if WITH_GLYPH_TABLES && WITH_SHARED_METRICS
        if font[_GLYPHS] is None:
            # #insert shared_metrics
            return True
        # #endif
        # #if WITH_GLYPH_TABLES
        entry = self.read(font[_GLYPHS] + 7 * code, 7)
        self.advance, self.left, self.width = entry[0], entry[1] - 128, entry[2]
        self.address = font[_DOTS] + (entry[3] << 24 | entry[4] << 16 | entry[5] << 8 | entry[6])
        # #else
        # #insert shared_metrics
        # #endif
        return True

    def measure(self, scale: int) -> int:
        """Go to the end of the line, and return how far that is."""
        dots = 0
        # #if WITH_PLAIN_TEXT
        if self.is_plain:
            dots, self.at = (len(self.text) - self.at) * FONT_WIDTH, len(self.text)
        # #endif
        while self.next_glyph():
            dots += self.advance
        return min(dots * scale, 0x7FFF)

    def _search(self, point: int) -> int:
        low, high = 0, self.font[_RANGE_COUNT]
        while low < high:
            middle = (low + high) // 2
            entry = self.read(self.font[_RANGES] + 7 * middle, 7)
            offset = point - (entry[0] << 16 | entry[1] << 8 | entry[2])
            if offset < 0:
                high = middle
            elif offset >= entry[3] << 8 | entry[4]:
                low = middle + 1
            else:
                return (entry[5] << 8 | entry[6]) + offset
        return self.font[_MISSING_GLYPH]
