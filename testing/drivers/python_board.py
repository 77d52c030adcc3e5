"""A board on which whole programs run. It shares the globals of verify/runners/interpreter.ts."""


def wired_modules(pin_numbers):
    """machine and time on the simulator, with the constructors that programs call."""

    class Pin(harness.machine.Pin):
        def __init__(self, gpio):
            super().__init__(pin_numbers.get(gpio, 31))

    class I2C(harness.machine.I2C):
        def __init__(self, block, *, scl, sda, freq):
            super().__init__(None)

    class SPI(harness.machine.SPI):
        def __init__(self, block, *, sck, mosi):
            super().__init__(None)

    return {"machine": module_of({"Pin": Pin, "I2C": I2C, "SPI": SPI}), "time": harness.time}


def idle_modules():
    """machine and time that do nothing, and allocate nothing."""

    class Pin:
        IN = 0
        OUT = 1

        def __init__(self, gpio):
            pass

        def init(self, mode, value=0):
            pass

        def __call__(self, level=0):
            return 0

    class Bus:
        def __init__(self, block, **settings):
            pass

        def init(self, baudrate, polarity, phase):
            pass

        def write(self, buffer):
            pass

        def writeto(self, address, buffer):
            return len(buffer)

    machine = module_of({"Pin": Pin, "I2C": Bus, "SPI": Bus})
    return {"machine": machine, "time": module_of({"sleep_us": abs})}


def module_of(names):
    return type("module", (), names)


class Board:
    def __init__(self, modules, name, driver):
        self._modules = modules
        self._names = {"__name__": "__main__", "print": self._print}
        self._names["bytes_in_use"] = harness.bytes_in_use
        driver_names = {}
        self._execute(driver, driver_names)
        modules[name] = module_of(driver_names)

    def run(self, program):
        self._execute(program, self._names)

    def _execute(self, code, names):
        usual = harness._MODULES
        harness._MODULES = usual | self._modules
        try:
            exec(code, names)
        finally:
            harness._MODULES = usual
            # Pin changes wait for the next record.
            harness.link.send(harness.link.DELAY, 0)

    def _print(self, *values):
        line = " ".join([str(value) for value in values])
        harness.link.send(harness.link.DONE, 0, line.encode())
