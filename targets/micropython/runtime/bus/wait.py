def wait_us(self, us: int) -> None:
    if not self.error:
        sleep_us(us + _LOST_US)
