# #if WITH_FAST_SPI
_ESP32_DEFAULT_HZ = const(500_000)
_ESP32_ANY_PINS_HZ = const(26_666_666)  # above this, a classic ESP32 crashes on most pins


def _default_clock(spi: SPI) -> int:
    """On an ESP32, only the program knows what its pins can do, and so its clock is kept."""
    if platform != "esp32":
        return SPI_CLOCK_HZ
    clock = _clock_of(spi, "baudrate=")
    return min(clock, SPI_CLOCK_HZ) if clock > _ESP32_DEFAULT_HZ else _ESP32_ANY_PINS_HZ


# #endif
