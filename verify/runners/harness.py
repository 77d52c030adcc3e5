"""Loads a generated driver and runs scripts on it."""

import array
import builtins
import errno
import gc
import json
import os
import struct
import sys
import time

import framebuf
import link
import machine
import micropython

_OK, _RANGE, _BUS, _TIMEOUT, _STATE = range(5)


def module_of(names):
    return type("module", (), names)


_sys = module_of({"implementation": sys.implementation, "platform": None})
_MODULES = {
    "array": array,
    "errno": errno,
    "framebuf": framebuf,
    "machine": machine,
    "micropython": micropython,
    "struct": struct,
    "sys": _sys,
    "time": time,
}
_open = open
_import_file = __import__


def _import(name, *_):
    if name not in _MODULES:
        raise ImportError("a driver may not import " + name)
    return _MODULES[name]


builtins.__import__ = _import
builtins.open = builtins.execfile = builtins.input = None


def _read(path):
    with _open(path) as file:
        return file.read()


def bytes_in_use():
    """For measuring what a driver allocates."""
    return gc.mem_alloc()


def load(path, platform):
    """Imports the driver that the runner has put at /driver.py or /driver.mpy."""
    _sys.platform = platform
    try:
        return _import_file("driver")
    finally:
        sys.modules.pop("driver", None)
        os.remove(path)


def prepare(job):
    """Makes the doubles those of the job's host and wiring."""
    link.pin_changes[:] = b""
    machine.board.platform = job["host"]["platform"]
    machine.board.wires = dict(job["wires"])
    machine.board.fault = job.get("fault")
    time.lost_us = job["host"]["lostUs"]


def execute(program, names, modules):
    """Runs a program that may import some modules more."""
    global _MODULES
    usual = _MODULES
    _MODULES = usual.copy()
    _MODULES.update(modules)
    try:
        exec(program, names)
    finally:
        _MODULES = usual


def _open_buses(job):
    if job.get("bus") == "I2C":
        return [machine.I2C(0, freq=job["clockHz"])]
    return [machine.SPI(0)] if job.get("bus") == "SPI" else []


def _construct(display_class, buses, job):
    pins = {}
    for name, number in job["pins"].items():
        is_list = isinstance(number, list)
        pins[name] = [machine.Pin(each) for each in number] if is_list else machine.Pin(number)
    wiring = job.get("wiring", {})
    if "address" in wiring:
        pins["address"] = wiring["address"]
    if wiring.get("reset") == "none":
        pins["reset"] = None
    if wiring.get("reset") == "shared":
        pins["shares_reset"] = True
    return display_class(*buses, **pins)


def _argument(name, value):
    if not isinstance(value, list) or name == "send_command":
        return value
    return bytearray(array.array("H", value)) if name == "blit" else bytes(value)


def _asset(driver, kind, name):
    return getattr(driver, (kind + "_" + name).upper())


def _keywords(driver, style):
    """A label's style, with the driver's own constants in place of names."""
    if "font" in style:
        style["font"] = _asset(driver, "font", style["font"])
    if "align" in style:
        style["align"] = getattr(driver, "ALIGN_" + style["align"].upper(), 3)
    return style


def _perform(driver, display, name, arguments):
    member = getattr(display, name)
    if name in ("width", "height"):
        return _OK, member
    keywords = _keywords(driver, arguments.pop()) if name in ("draw_label", "label_width") else {}
    if name in ("draw_image", "draw_mask"):
        arguments[2] = _asset(driver, "image", arguments[2])
    try:
        return _OK, member(*[_argument(name, value) for value in arguments], **keywords)
    except ValueError:
        return _RANGE, None
    except OSError as error:
        return _TIMEOUT if error.errno == errno.ETIMEDOUT else _BUS, None
    except RuntimeError:
        return _STATE, None


def _run_first_program(driver, job):
    """Runs main.py, and reports the end of each call that it makes."""
    made = []

    class Watched:
        def __init__(self, *arguments, **keywords):
            self.display = driver.Display(*arguments, **keywords)

        def __getattr__(self, name):
            def call(*arguments):
                getattr(self.display, name)(*arguments)
                made.append(name)
                link.send(link.DONE, _OK)

            return call

    exports = module_of(dict(driver.__dict__, Display=Watched))
    execute(job["program"], {"__name__": "__main__"}, {job["name"]: exports})
    if made != [call[0] for call in job["calls"]]:
        raise AssertionError("main.py made the calls %s" % made)


def run(driver):
    """Runs the script that the runner has put in place."""
    job = json.loads(_read("/job.json"))
    prepare(job)
    if "program" in job:
        _run_first_program(driver, job)
        return
    buses = _open_buses(job)
    display = _construct(driver.Display, buses, job)
    for call in job["calls"]:
        if call[0] == "resume":  # deep sleep has lost the host's memory, but has held its pins
            display = _construct(driver.Display, buses, job)
        if call[0] == "call":
            call = [call[1]] + call[2]
        status, result = _perform(driver, display, call[0], call[1:])
        values = [result] if isinstance(result, int) else result or []
        link.send(link.DONE, status, struct.pack("<%dH" % len(values), *values))
