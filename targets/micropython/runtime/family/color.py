_POWERED_OFF = const(0)
_AWAKE = const(1)
_SLEEPING = const(2)
_STANDING_BY = const(3)

_PRESUMED_LIT = const(2)  # neither True nor False, so that set_display sends either

_BUFFER_PIXELS = const(128)
_BUFFER_BYTES = const(2 * _BUFFER_PIXELS)
_LONGEST_RUN = const(_BUFFER_BYTES + 1)

# An older framebuf blits only from a FrameBuffer, which cannot be made of read-only pixels.
_BLITS_ANY_BUFFER = implementation.version >= (1, 26)

# #if WITH_MAPPING
# How each rotation maps the picture to the controller's addresses: mode, column origin,
# row origin, column step, row step, and whether x runs along the rows.
# #else
# For each rotation: its mode, and the controller's column and row where the picture starts.
# #endif
# #insert rotations

# #insert font


def _span(first: int, last: int) -> int:
    """Pack the ends of a window into one number, as a tuple would be allocated."""
    return first << 12 | last


class Display:
    """A colour display. (0, 0) is top left, colours are RGB565, and shapes are clipped.

    width and height are the size of the picture in the current rotation.

    # #insert errors
    """

    def __init__(self, *wiring) -> None:
        # #insert attach
        # #if WITH_WORDS
        self._stage = bytearray(_BUFFER_BYTES)
        self._inlet = FrameBuffer(self._stage, _BUFFER_BYTES, 1, GS8)
        # #else
        # Pixels pass through the stage, where framebuf's native code can copy and swap them.
        self._stage = stage = bytearray(_BUFFER_BYTES + 1)
        self._inlet = FrameBuffer(memoryview(stage)[1:], _BUFFER_BYTES, 1, GS8)
        self._even_bytes = FrameBuffer(stage, 1, _BUFFER_PIXELS + 1, GS8, 2)
        self._staged_pixels = FrameBuffer(stage, _BUFFER_PIXELS, 1, RGB565)
        # #endif
        # blit's pixels as rows of bytes, which unlike words need not be aligned.
        self._source = [None, 0, 0, GS8]
        self._mode = self._columns = self._rows = None  # what the window registers hold
        self._power = _POWERED_OFF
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
        self._mode = self._columns = self._rows = None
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
        self._rotation = quarter_turns
        self.width = HEIGHT if quarter_turns & 1 else WIDTH
        self.height = WIDTH if quarter_turns & 1 else HEIGHT

    def fill(self, color: int) -> None:
        """Fill the whole picture."""
        self.fill_rect(0, 0, self.width, self.height, color)

    def fill_rect(self, x: int, y: int, width: int, height: int, color: int) -> None:
        """Fill a rectangle."""
        _check_integers(x, y, width, height)
        _check_range("color", color, 0x10000)
        self._require_awake()
        left, right = max(x, 0), min(x + width, self.width)
        top, bottom = max(y, 0), min(y + height, self.height)
        if left < right and top < bottom:
            self._open_window(left, top, right - 1, bottom - 1)
            self._repeat_pixel(color, (right - left) * (bottom - top))
            self._end()

    def blit(self, x: int, y: int, width: int, height: int, pixels: bytes) -> None:
        """Copy width * height pixels from a framebuf.RGB565 FrameBuffer, or from its buffer."""
        _check_integers(x, y, width, height)
        self._require_awake()
        left, right = max(x, 0), min(x + width, self.width)
        top, bottom = max(y, 0), min(y + height, self.height)
        if left < right and top < bottom:
            try:
                self._adopt_source(pixels, 2 * width, height)
                self._open_window(left, top, right - 1, bottom - 1)
                self._send_source(2 * (left - x), 2 * (right - x), top - y, bottom - y)
                self._end()
            finally:
                self._source[0] = None  # let the collector have the pixels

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
        self._open_window(x, y, x, y)
        for _ in range(_DUMMY_READS):
            self._bus.receive_word(True)
        color = self._bus.receive_word(True)
        self._end()
        return color

    # #endif
    # #insert graphics

    # #insert color_power

    # #insert backlight

    # #insert functions

    # #insert color_state

    # #insert color_pixels

    # #insert calls
