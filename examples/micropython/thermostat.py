"""A thermostat's screen: the temperature, and a bar graph of it.

For a Raspberry Pi Pico, its own temperature sensor, and a 16x2 display with an I2C backpack.

The backpack runs on 5 V and needs 3.5 V for a high, but the Pico's logic is 3.3 V. Put a two-way
level shifter on SDA and SCL. Without one, pull-ups to 5 V may damage the Pico.

    deno task gen hd44780-16x2-pcf8574 --target micropython --name lcd
    mpremote mip install generated/hd44780-16x2-pcf8574/micropython/package.json
    mpremote run examples/micropython/thermostat.py
"""

from time import sleep_ms

from lcd import COLUMNS, GLYPH_ROWS, I2C_CLOCK_HZ, Display
from machine import ADC, I2C, Pin

TARGET = 21.0  # °C
HYSTERESIS = 0.5
BAR_LOW, BAR_HIGH = 10, 30  # °C at the two ends of the bar
CELL_DOTS = 5


def read_celsius(sensor: ADC) -> float:
    """The RP2040's sensor gives 0.706 V at 27 °C, and 1.721 mV less for each degree more."""
    volts = sensor.read_u16() * 3.3 / 65535
    return 27 - (volts - 0.706) / 0.001721


def define_bar_glyphs(display: Display) -> None:
    """Code n becomes a cell whose left n columns of dots are lit."""
    for dots in range(CELL_DOTS + 1):
        row = (0x1F << (CELL_DOTS - dots)) & 0x1F
        display.define_glyph(dots, bytes([row] * GLYPH_ROWS))


def draw(display: Display, celsius: float, is_heating: bool) -> None:
    """Write both rows whole. The driver sends only the cells that change."""
    display.set_cursor(0, 0)
    display.print(f"{celsius:5.1f}°C  {'heating' if is_heating else 'idle':>7}")
    dots = round((celsius - BAR_LOW) / (BAR_HIGH - BAR_LOW) * COLUMNS * CELL_DOTS)
    display.set_cursor(0, 1)
    display.write([max(0, min(CELL_DOTS, dots - CELL_DOTS * cell)) for cell in range(COLUMNS)])


def main() -> None:
    sensor = ADC(ADC.CORE_TEMP)
    display = Display(I2C(0, scl=Pin(5), sda=Pin(4), freq=I2C_CLOCK_HZ))
    display.init()
    define_bar_glyphs(display)
    is_heating = False
    while True:
        celsius = read_celsius(sensor)
        is_heating = celsius < TARGET + (HYSTERESIS if is_heating else -HYSTERESIS)
        draw(display, celsius, is_heating)
        sleep_ms(1000)


main()
