def _claim(self) -> None:
    """Refuse a call from a callback that has interrupted another."""
    if self._is_busy:
        _BUSY.__traceback__ = None
        raise _BUSY
    self._is_busy = True


def _begin(self, restores: bool = True) -> None:
    """Start a call that sends, and make up for an earlier one that was cut short."""
    was_in_doubt = self._in_doubt
    self._in_doubt = True  # until the call ends well
    # #if WITH_SPI
    bus = self._bus
    bus.error = None
    if bus.is_shared:
        bus.is_set_up = False  # another device may have changed the mode
    # #elif WITH_PROBE
    has_failed = self._bus.error
    self._bus.error = None
    if has_failed and restores:
        self._bus.probe()
    # #elif WITH_FAILURES
    self._bus.error = None
    # #endif
    if was_in_doubt and restores:
        self._restore()


def _take_bus(self) -> None:
    """Start a call that brings the controller to a known state by itself."""
    self._begin(False)


def _end(self) -> None:
    # #if WITH_FAILURES
    if self._bus.error:
        raise self._bus.error
    # #endif
    self._in_doubt = False


def _start_steps(self) -> tuple:
    return _INIT_STEPS if self._pulses_reset else _SOFT_INIT_STEPS


def _run_steps(self, steps: tuple) -> None:
    bus = self._bus
    for step in steps:
        # #if WITH_FAILURES
        if bus.error:
            return
        # #endif
        # #if WITH_SHARED_STEPS
        if isinstance(step, tuple):
            self._run_steps(step)
            continue
        # #endif
        value = step & _STEP_VALUE
        kind = step - value
        if kind == _WAIT_US:
            _wait_us(value)
        # #if WITH_RESET
        elif kind == _RESET_LEVEL:
            # #if !WITH_SOFT_INIT && WITH_SHARED_RESET
            if not self._pulses_reset:
                continue
            # #endif
            _output(self._reset, value)
            # #if WITH_SPI
            if not value:
                bus.set_up(*in_reset)  # a display with no CS ignores the clock only now
            # #endif
        # #endif
        # #if WITH_EPAPER
        elif kind == _WAIT_BUSY:
            self._wait_while_busy(value)
        # #endif
        # #if WITH_SYNC
        elif kind == _SYNC_PULSE:
            bus.send_sync(value)
        # #endif
        # #if WITH_WORDS
        elif kind == _REGISTER:
            bus.send_unit(False, value >> 16)
            bus.send_unit(True, value & 0xFFFF)
        # #endif
        else:
            # #if WITH_DATA_STEPS
            bus.send_unit(kind == _DATA, value)
            # #else
            bus.send_unit(False, value)
            # #endif
