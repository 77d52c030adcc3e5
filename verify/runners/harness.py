"""Loads a generated driver and runs scripts on it."""

import array
import builtins
import errno
import gc
import json
import time
from struct import pack

import framebuf
import link
import machine
import micropython

_OK, _RANGE, _BUS, _TIMEOUT, _STATE = range(5)
_MODULES = {
    "array": array,
    "errno": errno,
    "framebuf": framebuf,
    "machine": machine,
    "micropython": micropython,
    "time": time,
}
_open = open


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


def load():
    """Returns the class of the driver that the runner has put in place."""
    names = {"__name__": "driver"}
    exec(compile(_read("/driver.txt"), "driver", "exec"), names)
    return names["Display"]


def _construct(display_class, job):
    pins = {}
    for name, number in job["pins"].items():
        is_list = isinstance(number, list)
        pins[name] = [machine.Pin(each) for each in number] if is_list else machine.Pin(number)
    buses = [getattr(machine, job["bus"])(job.get("fault"))] if "bus" in job else []
    return display_class(*buses, **pins)


def _argument(name, value):
    if not isinstance(value, list):
        return value
    return bytearray(array.array("H", value)) if name == "blit" else bytes(value)


def _perform(display, name, arguments):
    member = getattr(display, name)
    if name in ("width", "height"):
        return _OK, member
    try:
        return _OK, member(*[_argument(name, value) for value in arguments])
    except ValueError:
        return _RANGE, None
    except OSError as error:
        return _TIMEOUT if error.errno == errno.ETIMEDOUT else _BUS, None
    except RuntimeError:
        return _STATE, None


def run(display_class):
    """Runs the script that the runner has put in place."""
    job = json.loads(_read("/job.json"))
    link.pin_changes[:] = b""
    display = _construct(display_class, job)
    for call in job["calls"]:
        status, result = _perform(display, call[0], call[1:])
        values = [result] if isinstance(result, int) else result or []
        link.send(link.DONE, status, pack("<%dH" % len(values), *values))
