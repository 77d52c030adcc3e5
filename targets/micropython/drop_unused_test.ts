import assert from "node:assert/strict";
import { dropUnused } from "./drop_unused.ts";

Deno.test("what only dead code or prose names is dropped, and the public parts stay", () => {
  const source = `from errno import EIO, ENODEV
from time import sleep_us
PUBLIC = 1
# About the table.
_TABLE = (
    1,
)
_USED = ENODEV
class Display:
    def show(self):
        """Not _TABLE."""
        self.bus.send()  # nor _dead
    def _dead(
        self
    ):
        sleep_us(_TABLE)

        return self.bus.spare()
class _Bus:
    def __init__(self):
        pass
    def send(self):
        return _USED
    def spare(self):
        return EIO
`;
  const kept = `from errno import ENODEV
PUBLIC = 1
_USED = ENODEV
class Display:
    def show(self):
        """Not _TABLE."""
        self.bus.send()  # nor _dead
class _Bus:
    def __init__(self):
        pass
    def send(self):
        return _USED
`;
  assert.equal(dropUnused(source), kept);
});
