# #if WITH_UNBUFFERED
_LONGEST_RUN = const(_RUN_BYTES)
# #elif WITH_GREY
_LONGEST_RUN = const(ROW_BYTES)
# #else
_LONGEST_RUN = const(WIDTH)
# #endif

# #if WITH_GREY
_FULL_INK = const(15)
_CLEAR = const(0xFF)  # in a palette, for what a blit leaves as it is
# #else
# In each of these formats a byte holds the same eight pixels as a byte of the controller's.
_ROTATION_FORMATS = (MONO_VLSB, MONO_HMSB, MONO_VLSB, MONO_HLSB)
_REVERSED_NIBBLES = b"\x00\x08\x04\x0c\x02\x0a\x06\x0e\x01\x09\x05\x0d\x03\x0b\x07\x0f"
_SOLID_PAGES = (bytearray(WIDTH), bytearray(b"\xff" * WIDTH))
_INVERTING_PALETTE = FrameBuffer(bytearray(b"\x01\x00"), 2, 1, GS8)
# #endif

# #insert fonts_and_images


# #if WITH_UNBUFFERED
def _end_page(y: int, height: int) -> int:
    """Return the page after the last one that some rows touch."""
    return min(y + height + 7, HEIGHT) >> 3 if height > 0 else 0


class Display:
    """A monochrome display with no frame buffer. Drawing goes straight to it, in bytes of 8 rows.

    In each byte that a call touches, the pixels that it does not draw are cleared. (0, 0) is top
    left, and a colour other than 0 sets a pixel.

    # #insert errors
    """

# #elif WITH_GREY
def _level(position: int, color: int) -> int:
    """Check the arguments of a drawing call, and return the level of its colour."""
    _check_integers(position)
    _check_range("color", color, 0x10000)
    return min(color, WHITE)


def _mix(level: int, background: int, ink: int) -> int:
    return (level * ink + background * (_FULL_INK - ink) + _FULL_INK // 2) // _FULL_INK


class Display(FrameBuffer):
    """A display in 16 greys. Draw with these methods or FrameBuffer's, and then call show.

    (0, 0) is top left, a colour is a level from 0 for black to WHITE, and shapes are clipped.
    width and height are the size of the picture in the current rotation.

    # #insert errors
    """

# #else
class Display(FrameBuffer):
    """A monochrome display. Draw with these methods or FrameBuffer's, and then call show.

    (0, 0) is top left, a colour other than 0 sets a pixel, and shapes are clipped. width and
    height are the size of the picture in the current rotation.

    # #insert errors
    """

# #endif
    def __init__(self, *wiring) -> None:
        # #insert attach
        self._reader = _Reader()
        # #if WITH_UNBUFFERED
        self.width, self.height = WIDTH, HEIGHT
        self._page = bytearray(WIDTH)
        self._strip = FrameBuffer(self._page, WIDTH, 8, MONO_VLSB)
        self._paint = self._strip.fill_rect
        # #elif WITH_GREY
        self._buffer = bytearray((HEIGHT + 1) // 2 * WIDTH)
        # A row of the glass: with a byte for each pixel, as it is sent, and as it was last sent.
        self._levels = bytearray(WIDTH)
        self._row = bytearray(ROW_BYTES)
        self._sent = [bytearray(ROW_BYTES) for _ in range(HEIGHT)]
        self._level_pixels = FrameBuffer(self._levels, WIDTH, 1, GS8)
        self._row_pixels = FrameBuffer(self._row, WIDTH, 1, GS4_HMSB)
        # With a row as the palette, a blit of these numbers mirrors it.
        self._backwards = FrameBuffer(bytearray(2 * WIDTH), WIDTH, 1, RGB565)
        for x in range(WIDTH):
            self._backwards.pixel(x, 0, WIDTH - 1 - x)
        # #else
        self._buffer = bytearray(WIDTH * PAGES)
        # A page's bytes, in the order of the current rotation: as drawn, and as last sent.
        self._page = bytearray(WIDTH)
        self._sent = [bytearray(WIDTH) for _ in range(PAGES)]
        whole = memoryview(self._buffer)
        self._upright_pages = [whole[at : at + WIDTH] for at in range(0, len(whole), WIDTH)]
        # #endif
        # #if WITH_WORD_ROWS
        # The controller takes rows, with the left pixel in the top bit. A blit turns a page into them.
        self._rows = bytearray(WIDTH)
        self._row_dots = FrameBuffer(self._rows, WIDTH, 8, MONO_HLSB)
        self._page_dots = FrameBuffer(self._page, WIDTH, 8, MONO_VLSB)
        # #elif !WITH_GREY
        self._counter = None  # the column that the controller would write next
        # #endif
        self._adopt_defaults()

    def init(self) -> None:
        """Start the display from any state, and leave it blank and lit."""
        self._take_bus()
        self._adopt_defaults()
        self._restore()
        # #if WITH_BACKLIGHT_PIN
        self.set_backlight(True)
        # #endif
        self._end()

    def resume(self) -> None:
        """In place of init: take over a display that has stayed on, and keep its picture."""
        self._take_bus()
        # #insert hold_pins
        self._adopt_defaults()
        # #if !WITH_GREY && !WITH_WORD_ROWS
        self._counter = None
        # #endif
        # #if !WITH_UNBUFFERED
        self._knows_glass = False
        # #endif
        # #if WITH_PLAIN_STEPS
        self._run_steps(_PLAIN_STEPS)
        # #endif
        self._run_steps(_DISPLAY_ON_STEPS)
        # #if WITH_INVERSION
        self._run_steps(_INVERT_OFF_STEPS)
        # #endif
        self._end()

    # #insert reset

    def refresh(self) -> None:
        # #if WITH_UNBUFFERED
        """Start the controller again, and leave it blank."""
        # #else
        """Start the controller again, and send the whole picture."""
        # #endif
        self._take_bus()
        # #if WITH_PROBE
        self._bus.probe()
        # #endif
        self._restore()
        self._end()

    # #if WITH_UNBUFFERED
    def show(self) -> None:
        """Do nothing but recover from a failure, as nothing waits to be sent."""
        self._begin()
        self._end()

    # #elif WITH_GREY
    def show(self) -> None:
        """Send what has changed in the picture."""
        self._begin()
        self._send_changes()
        self._end()

    def set_rotation(self, quarter_turns: int) -> None:
        """Turn later drawing clockwise by 0 to 3 quarter turns. What has been drawn stays."""
        _check_range("quarter_turns", quarter_turns, 4)
        self._turn_buffer(quarter_turns)

    def fill(self, color: int) -> None:
        """Fill the whole picture."""
        self.fill_rect(0, 0, self.width, self.height, color)

    # #else
    def show(self) -> None:
        """Send what has changed in the picture."""
        self._begin()
        drawn, knows_glass = self._page, self._knows_glass
        for page in range(PAGES):
            if self._rotation:
                self._read_page(page)
            else:
                drawn[:] = self._upright_pages[page]  # a copy, as a callback may draw meanwhile
            sent = self._sent[page]
            if knows_glass and drawn == sent:
                continue
            if not knows_glass or (sent in _SOLID_PAGES and drawn in _SOLID_PAGES):
                self._send_page(page)
            else:
                self._send_changes(page)
        self._knows_glass = True
        self._end()

    def set_rotation(self, quarter_turns: int) -> None:
        """Turn later drawing clockwise by 0 to 3 quarter turns. What has been drawn stays."""
        _check_range("quarter_turns", quarter_turns, 4)
        drawn = []
        for page in range(PAGES):
            self._read_page(page)
            drawn.append(bytearray(self._page))
        for line in drawn + self._sent:
            self._turn(line)
        self._lay_out(quarter_turns)
        for line in drawn + self._sent:
            self._turn(line)
        for page in range(PAGES):
            self._page[:] = drawn[page]
            self._write_page(page)

    # #endif
    # #insert drawing

    def set_display(self, on: bool) -> None:
        """Show or hide the picture. It is kept either way."""
        self._begin()
        self._is_lit = on
        self._run_steps(_DISPLAY_ON_STEPS if on else _DISPLAY_OFF_STEPS)
        # #if WITH_INVERSION
        if on:
            self._run_steps(_INVERT_ON_STEPS if self._is_inverted else _INVERT_OFF_STEPS)
        # #endif
        # #if WITH_LIT_SETTINGS
        if on:
            for steps in self._settings:
                self._run_steps(steps)
        # #endif
        self._end()

    # #if WITH_INVERSION
    def set_invert(self, on: bool) -> None:
        """Show each pixel as its opposite."""
        self._begin()
        self._is_inverted = on
        if self._is_lit:  # one instruction may both invert and switch on
            self._run_steps(_INVERT_ON_STEPS if on else _INVERT_OFF_STEPS)
        self._end()

    # #endif
    # #if WITH_CONTRAST
    def set_contrast(self, level: int) -> None:
        """Set the contrast, from 0 to CONTRAST_MAX."""
        _check_range("level", level, CONTRAST_MAX + 1)
        self._begin()
        self._contrast = level
        _apply_contrast(self._bus, level)
        self._end()

    # #endif
    # #insert backlight

    # #insert functions

    def _adopt_defaults(self) -> None:
        """Remember the picture and the settings that init leaves."""
        # #if !WITH_UNBUFFERED
        self._lay_out(0)
        self.fill(0)
        # #endif
        self._is_lit = True
        # #if WITH_SETTINGS
        self._settings = [()] * len(_SETTINGS)  # the steps of each that a method has changed
        # #endif
        # #if WITH_INVERSION
        self._is_inverted = False
        # #endif
        # #if WITH_CONTRAST
        self._contrast = None
        # #endif

    def _restore(self) -> None:
        """Bring a controller in any state to the one that the driver remembers."""
        self._run_steps(self._start_steps())
        # #if WITH_UNBUFFERED
        self._counter = None
        self._strip.fill(0)
        for page in range(PAGES):
            self._send_strip(page, 0, WIDTH)
        # #elif WITH_GREY
        self._knows_glass = False
        self._send_changes()
        # #else
        self._knows_glass = True
        # #if !WITH_WORD_ROWS
        self._counter = None
        # #endif
        for page in range(PAGES):
            self._read_page(page)
            self._send_page(page)
        # #endif
        # #if WITH_UNLIT_STEPS
        self._run_steps(_LIGHT_STEPS if self._is_lit else _UNLIT_STEPS)
        # #else
        self._run_steps(_LIGHT_STEPS if self._is_lit else _DISPLAY_OFF_STEPS)
        # #endif
        # #if WITH_INVERSION
        if self._is_lit and self._is_inverted:
            self._run_steps(_INVERT_ON_STEPS)
        # #endif
        # #if WITH_CONTRAST
        if self._contrast is not None:
            _apply_contrast(self._bus, self._contrast)
        # #endif
        # #if WITH_LIT_SETTINGS
        for steps in self._settings if self._is_lit else ():
            self._run_steps(steps)
        # #else
        # #insert resend_settings
        # #endif
        # #if WITH_UNLIT_STEPS
        if not self._is_lit:
            self._run_steps(_DISPLAY_OFF_STEPS)
        # #endif

    # #if WITH_GREY
    # #insert grey_rows
    # #else
    # #insert monochrome_pages
    # #endif

    # #insert calls
