# #insert write_packet


def _set_led(self, register: int, level: int, on: int) -> int:
    """Set one colour. Return its bits for the switches, which are none at level 0."""
    self._write_register(BACKLIGHT_ADDRESS, register, level * _LED_STEPS >> 8)
    return on if level else 0


def switch_backlight(self, on: bool) -> None:
    switches = 0
    if on:
        switches |= self._set_led(_LED_REG_RED, self.red, _LED_RED_ON)
        switches |= self._set_led(_LED_REG_GREEN, self.green, _LED_GREEN_ON)
        switches |= self._set_led(_LED_REG_BLUE, self.blue, _LED_BLUE_ON)
    self._write_register(BACKLIGHT_ADDRESS, _LED_REG_SWITCHES, switches)


def start_backlight(self, on: bool) -> None:
    """Bring the backlight's chip from any state to the colour that is set."""
    self._write_register(BACKLIGHT_ADDRESS, _LED_REG_WAKE, _LED_AWAKE)
    self.wait_us(_LED_WAKE_US)
    # #if WITH_LED_CLEARING
    self._write_register(BACKLIGHT_ADDRESS, _LED_REG_MODE, 0)  # open drain, and not inverted
    # #endif
    self.switch_backlight(on)
