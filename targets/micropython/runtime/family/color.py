_POWERED_OFF = const(0)
_AWAKE = const(1)
_SLEEPING = const(2)
_STANDING_BY = const(3)

_PRESUMED_LIT = const(2)  # neither True nor False, so that set_display sends either

# #insert fonts_and_images

_BUFFER_BYTES = const(2 * _BUFFER_PIXELS)
# #if WITH_THREE_BYTES
_LONGEST_RUN = const(3 * _BUFFER_PIXELS + 2)
# #else
_LONGEST_RUN = const(_BUFFER_BYTES + 1)
# #endif

# #if WITH_MAPPING
# How each rotation maps the picture to the controller's addresses: mode, column origin,
# row origin, column step, row step, and whether x runs along the rows.
# #elif WITH_OFFSETS
# For each rotation: its mode, and the controller's column and row where the picture starts.
# #else
# The mode of each rotation.
# #endif
# #insert rotations


def _skip_bits(bits: bytes, at: int, end: int, step: int, level: int) -> int:
    """Return the first bit from at on that is not at level, which is 0 or 0x80."""
    while at < end and bits[at >> 3] << (at & 7) & 0x80 == level:
        at += step
    return at


def _size_of(buffer: bytes) -> int:
    """Return the bytes in a buffer that the bus can take as it is, or else 0."""
    if type(buffer) is bytearray or type(buffer) is bytes:
        return len(buffer)
    # #if WITH_SPI
    view = memoryview(buffer)
    return len(view) * len(bytes(view[:1]))  # its items may be wider than a byte
    # #else
    return 0
    # #endif


class Display:
    """A colour display. (0, 0) is top left, colours are RGB565, and shapes are clipped.

    width and height are the size of the picture in the current rotation.

    # #insert errors
    """

    def __init__(self, *wiring) -> None:
        # #insert attach
        self._reader = _Reader()
        # Pixels pass through the stage, where framebuf's native code can copy and swap them.
        self._stage = stage = bytearray(_BUFFER_BYTES + 1)
        self._inlet = FrameBuffer(memoryview(stage)[1:], _BUFFER_BYTES, 1, GS8)
        self._even_bytes = FrameBuffer(stage, 1, _BUFFER_PIXELS + 1, GS8, 2)
        self._staged_bytes = FrameBuffer(stage, _BUFFER_BYTES + 1, 1, GS8)
        self._staged_pixels = FrameBuffer(stage, _BUFFER_PIXELS, 1, RGB565)
        # #if WITH_THREE_BYTES
        # They leave through a buffer of three bytes a pixel, which is seen as bytes or as bits.
        self._wide = wide = bytearray(_LONGEST_RUN)
        self._wide_bytes = FrameBuffer(wide, 3, _BUFFER_PIXELS, GS8)
        self._staged_bits = FrameBuffer(stage, 16, _BUFFER_PIXELS, MONO_HLSB)
        self._wide_bits = [
            FrameBuffer(memoryview(wide)[at:], 6, _BUFFER_PIXELS, MONO_HLSB, 24) for at in range(3)
        ]
        # #endif
        # #if WITH_TURNED_PIXELS
        # Outside rotation 0, they leave a line at a time.
        self._turned = bytearray(_BUFFER_BYTES)
        self._turned_pixels = FrameBuffer(self._turned, _BUFFER_PIXELS, 1, RGB565)
        self._falling = FrameBuffer(bytearray(_BUFFER_BYTES), _BUFFER_PIXELS, 1, RGB565)
        for at in range(_BUFFER_PIXELS):
            self._falling.pixel(at, 0, _BUFFER_PIXELS - 1 - at)
        self._line, self._line_pixels, self._is_by_rows = None, 1, True
        # #endif
        # An opaque label is laid out as a byte a dot. Each row of a canvas is a column of the text.
        self._dots = dots = bytearray(_BUFFER_PIXELS)
        self._all_dots = FrameBuffer(dots, _BUFFER_PIXELS, 1, GS8)
        self._canvases = {}
        for height in _LINE_HEIGHTS:
            self._canvases[height] = FrameBuffer(dots, height, _BUFFER_PIXELS // height, GS8)
        height = max(_LINE_HEIGHTS)
        self._column = FrameBuffer(bytearray(2 * height), height, 1, RGB565)
        self._row_numbers = bytearray(_LONGER_SIDE)
        self._palette = FrameBuffer(bytearray(32), 16, 1, RGB565)
        # #if WITH_THREE_BYTES
        self._pixel = bytearray(3)
        # #else
        self._pixel = bytearray(2)
        # #endif
        # blit's pixels as rows of bytes, which unlike words need not be aligned.
        self._source = [None, 0, 0, GS8]
        self._mode = self._columns = self._rows = None  # what the window registers hold
        self._power = _POWERED_OFF
        self._rotation = 0
        self._has_begun = False
        # #if WITH_FAST_WRITE
        self._may_write_fast = False
        # #endif
        self._adopt_defaults()

    def init(self) -> None:
        """Start the display from any state, and leave it black and lit."""
        self._depart()
        self._adopt_defaults()
        self._start_up(self._start_steps(), _LIGHT_STEPS)
        # #if WITH_BACKLIGHT_PIN
        self.set_backlight(True)
        # #endif
        self._arrive(_AWAKE)

    def resume(self) -> None:
        """In place of init: take over a display that has stayed on, and keep its picture."""
        self._depart()
        # #insert hold_pins
        self._adopt_defaults()
        self._is_lit = _PRESUMED_LIT  # the steps that switch a display on may start from dark
        self._columns = self._rows = None
        # #if WITH_PLAIN_STEPS
        self._run_steps(_PLAIN_STEPS)
        # #endif
        # #if WITH_SCROLL
        self._scroll = _SCROLL_BASE
        # #endif
        # #if WITH_INVERSION || WITH_SCROLL
        self._apply_effects()
        # #endif
        self._arrive(_AWAKE)

    # #insert reset

    def set_rotation(self, quarter_turns: int) -> None:
        """Turn later drawing clockwise by 0 to 3 quarter turns. What is on the glass stays."""
        _check_range("quarter_turns", quarter_turns, 4)
        if self._rotation != quarter_turns:
            self._mode = None
        self._rotation = quarter_turns
        self.width = HEIGHT if quarter_turns & 1 else WIDTH
        self.height = WIDTH if quarter_turns & 1 else HEIGHT

    def fill(self, color: int) -> None:
        """Fill the whole picture."""
        self.fill_rect(0, 0, self.width, self.height, color)

    def blit(
        self, x: int, y: int, width: int, height: int, pixels: bytes, big_endian: bool = False
    ) -> None:
        """Copy width * height pixels from a framebuf.RGB565 FrameBuffer, or from its buffer.

        # #if WITH_THREE_BYTES
        With big_endian, each pixel has its high byte first.
        # #elif WITH_TURNED_PIXELS
        With big_endian, each pixel has its high byte first, as the panel takes it. In rotation 0, a
        buffer that holds just these pixels then goes to the bus with no copy, unless it is clipped.
        # #else
        With big_endian, each pixel has its high byte first, as the panel takes it. A buffer that
        holds just these pixels then goes to the bus with no copy, unless it is clipped.
        # #endif
        """
        self._start_drawing(x + y + width + height, 0)
        # #if WITH_THREE_BYTES
        self._copy_pixels(x, y, width, height, pixels, big_endian)
        # #else
        right, bottom = x + width, y + height
        is_whole = x | y >= 0 and right <= self.width and bottom <= self.height
        # #if WITH_TURNED_PIXELS
        is_whole = is_whole and self._rotation == 0
        # #endif
        if big_endian and is_whole and width > 0 and 0 < _size_of(pixels) == 2 * width * height:
            self._open_window(x, y, right - 1, bottom - 1, pixels)
        else:
            self._copy_pixels(x, y, width, height, pixels, big_endian)
        # #endif

    # #if WITH_WORD_READS
    def read_status(self) -> int:
        """Read the controller's status word."""
        self._require_awake()
        self._begin()
        status = self._bus.receive_word(False)
        self._end()
        return status

    def read_pixel(self, x: int, y: int) -> int:
        """Read the pixel at (x, y) from the controller's memory."""
        _check_range("x", x, self.width)
        _check_range("y", y, self.height)
        self._require_awake()
        self._has_begun = False
        # #if WITH_FAST_WRITE
        self._may_write_fast = False
        # #endif
        self._open_window(x, y, x, y, None)
        for _ in range(_DUMMY_READS):
            self._bus.receive_word(True)
        color = self._bus.receive_word(True)
        self._end()
        return color

    # #endif
    # #insert drawing

    # #insert color_power

    # #insert backlight

    # #insert functions

    # #insert color_state

    # #insert calls
