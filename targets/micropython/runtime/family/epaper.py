_LONGEST_RUN = const(0)
_UNKNOWN = const(0)
_AWAKE = const(1)
_ASLEEP = const(2)

# In each of these formats a byte holds eight pixels of one of the controller's rows.
_ROTATION_FORMATS = (MONO_HLSB, MONO_VLSB, MONO_HMSB, MONO_VLSB)
_REVERSED_NIBBLES = b"\x00\x08\x04\x0c\x02\x0a\x06\x0e\x01\x09\x05\x0d\x03\x0b\x07\x0f"
_INVERTING_PALETTE = FrameBuffer(bytearray(b"\x01\x00"), 2, 1, GS8)

# #insert fonts_and_images


class Display(FrameBuffer):
    """An e-paper display. Draw with these methods or FrameBuffer's, and then call show.

    (0, 0) is top left, colour 0 is white and any other is black, and shapes are clipped. width and
    height are the size of the picture in the current rotation. Every call ends with the panel's
    high voltages off.

    # #insert errors
    """

    def __init__(self, *wiring) -> None:
        # #insert attach
        self._busy = busy
        busy.init(Pin.IN)
        self._reader = _Reader()
        self._buffer = bytearray(HEIGHT * ROW_BYTES)
        # As the controller takes them: a row as drawn and as it was, and the picture last sent.
        self._row = bytearray(ROW_BYTES)
        self._earlier = bytearray(ROW_BYTES)
        self._sent = bytearray(HEIGHT * ROW_BYTES)
        # A blit between these copies a row. A slice would allocate.
        self._row_bytes = FrameBuffer(self._row, ROW_BYTES, 1, GS8)
        self._earlier_bytes = FrameBuffer(self._earlier, ROW_BYTES, 1, GS8)
        self._sent_bytes = FrameBuffer(self._sent, ROW_BYTES, HEIGHT, GS8)
        # #if WITH_PARTIAL
        self._partials = 0  # since the last full refresh
        # #endif
        self._adopt_defaults()

    def init(self) -> None:
        """Start the controller from any state, and leave the glass as it is."""
        self._adopt_defaults()
        self._safely(Display._wake)

    def resume(self) -> None:
        """In place of init: leave the controller alone until the first show."""
        _output(self._reset, 1)
        self._adopt_defaults()

    def show(self) -> None:
        """Wake the controller and refresh the glass, if the picture has changed.

        # #if WITH_PARTIAL
        A refresh is partial, but the first is full, and so is the one after PARTIALS_MAX others.
        # #else
        Every refresh is a full one, which takes seconds.
        # #endif
        """
        self._safely(Display._update)

    def refresh(self) -> None:
        """Start the controller again, and make a full refresh."""
        self._forget()
        self._safely(Display._update)

    def sleep(self) -> None:
        """Put the controller into deep sleep. If you cut its supply, call init when it is back."""
        if self._chip != _ASLEEP:
            self._safely(Display._enter_sleep)

    def set_rotation(self, quarter_turns: int) -> None:
        """Turn later drawing clockwise by 0 to 3 quarter turns. What has been drawn stays."""
        _check_range("quarter_turns", quarter_turns, 4)
        drawn = FrameBuffer(bytearray(HEIGHT * ROW_BYTES), ROW_BYTES, HEIGHT, GS8)
        self._copy_rows(drawn)
        self._lay_out(quarter_turns)
        for row in range(HEIGHT):
            self._row_bytes.blit(drawn, 0, -row)
            self._write_row(row)

    # #insert drawing

    def _adopt_defaults(self) -> None:
        self._lay_out(0)
        self.fill(0)
        self._forget()

    def _forget(self) -> None:
        self._chip = _UNKNOWN
        self._knows_glass = False

    def _wake(self) -> None:
        """Only a reset ends deep sleep."""
        if self._chip != _AWAKE:
            self._chip = _AWAKE
            self._run_steps(_INIT_STEPS)

    def _enter_sleep(self) -> None:
        self._wake()
        self._run_steps(_SLEEP_STEPS)
        self._chip = _ASLEEP

    def _update(self) -> None:
        if not self._copy_rows(self._sent_bytes) and self._knows_glass:
            return
        self._wake()
        # #if WITH_PARTIAL
        if self._knows_glass and self._partials < PARTIALS_MAX:
            # This drives the difference of the new picture and the old one.
            self._partials += 1
            self._write(_WRITE_NEW_STEPS)
            self._run_steps(_PARTIAL_REFRESH_STEPS)
            self._write(_WRITE_OLD_STEPS)
            return
        self._partials = 0
        # #endif
        self._write(_WRITE_OLD_STEPS)
        self._write(_WRITE_NEW_STEPS)
        self._run_steps(_FULL_REFRESH_STEPS)
        self._knows_glass = True

    def _write(self, steps: tuple) -> None:
        self._run_steps(steps)
        self._bus.send_units(True, self._sent)

    def _wait_while_busy(self, must_be_seen: int) -> None:
        """A pin that does not show a refresh is not connected. That takes the whole timeout."""
        for polls in range(_BUSY_POLLS):
            _wait_us(_BUSY_POLL_US)
            if self._busy() == BUSY_LEVEL:
                must_be_seen = must_be_seen and polls
            elif not must_be_seen:
                return
        self._bus.error = OSError(ETIMEDOUT)

    def _safely(self, work: object) -> None:
        """A failure or Ctrl-C may leave the high voltages on, and a reset switches them off."""
        bus = self._bus
        bus.error = None
        if bus.is_shared:
            bus.is_set_up = False  # another device may have changed the mode
        try:
            work(self)
            if bus.error:
                raise bus.error
        except BaseException as error:
            self._forget()
            try:
                if not (isinstance(error, OSError) and error.errno == ETIMEDOUT):
                    self._wait_while_busy(False)  # a refresh may be under way
            finally:
                bus.error = None
                self._run_steps(_ABORT_STEPS)
            raise

    # #insert epaper_rows

    # #insert calls
