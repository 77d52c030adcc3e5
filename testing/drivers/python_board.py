"""A board on which whole programs run. It shares the globals of verify/runners/interpreter.ts."""


def idle_modules():
    """machine and time that do nothing, and allocate nothing."""

    class Pin:
        IN = 0
        OUT = 1

        def __init__(self, gpio):
            self._swing = 1
            self._level = 0

        def init(self, mode, value=0):
            if mode == Pin.OUT:
                self._swing = 0

        def __call__(self, level=0):
            # A pin that is only an input is BUSY, which must come and go.
            self._level ^= self._swing
            return self._level

    class Bus:
        def __init__(self, block, **settings):
            pass

        def init(self, baudrate, polarity, phase):
            pass

        def write(self, buffer):
            pass

        def writeto(self, address, buffer):
            return len(buffer)

    machine = harness.module_of({"Pin": Pin, "I2C": Bus, "SPI": Bus})
    return {"machine": machine, "time": harness.module_of({"sleep_us": abs, "sleep_ms": abs})}


class Board:
    def __init__(self, job, modules):
        harness.prepare(job)
        self._modules = modules
        self._names = {"__name__": "__main__", "print": self._print}
        self._names["bytes_in_use"] = harness.bytes_in_use
        names = {"load": harness.load, "path": job["path"], "platform": job["host"]["platform"]}
        harness.execute("driver = load(path, platform)", names, modules)
        modules[job["name"]] = names["driver"]

    def run(self, program):
        try:
            harness.execute(program, self._names, self._modules)
        finally:
            # Pin changes wait for the next record.
            harness.link.send(harness.link.DELAY, 0)

    def _print(self, *values):
        line = " ".join([str(value) for value in values])
        harness.link.send(harness.link.DONE, 0, line.encode())
