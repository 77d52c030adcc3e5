"""The board's file system, in which a driver finds nothing but the file of its fonts and images."""

from errno import ENOENT
from io import BytesIO

_open = open
# A board closes a file when it collects it, which this interpreter may never do.
_MOST_OPEN = 16
_files = []


def _open_assets(path, mode):
    if path.lstrip("/") != "driver.bin" or mode != "rb":
        raise OSError(ENOENT)
    _files.append(_open("/driver.bin", mode))
    if len(_files) > _MOST_OPEN:
        _files.pop(0).close()
    return _files[-1]


def install(harness):
    """Lets drivers read that file, and bytes in memory."""
    harness.builtins.open = _open_assets
    harness._MODULES["io"] = harness.module_of({"BytesIO": BytesIO})
