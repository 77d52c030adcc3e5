import assert from "node:assert/strict";
import type { FamilyPlan } from "../../compiler/plan/plan.ts";
import { startPython } from "../../testing/drivers/start_python.ts";
import { largestOfEachKind } from "../../testing/specs/kinds.ts";
import { planOf } from "../../testing/specs/specs.ts";
import { VARIANTS } from "../../testing/specs/variants.ts";
import { firstProgram } from "./first_program.ts";

/** Each defines `work()`, with lengths, characters and shapes that no earlier call has had. */
const WORK: Record<FamilyPlan["kind"], string> = {
  character: `
from lcd import COLUMNS, ROWS
ascii = bytes(range(128)) * 2
texts = [ascii[size % 97 :][:size] for size in (0, 1, 2, 3, 5, 8, 13, 21, 40, 41, 81, 159)]
texts.append(b"x" * 256)
strings = [text.decode() for text in texts]
lists = [list(text) for text in texts]
def work():
    for at in range(len(texts)):
        display.show_cursor(at & 1)
        display.set_cursor(at % COLUMNS, at % ROWS)
        display.print(strings[at])
        display.set_cursor(0, 0)
        display.write(texts[at - 1])
        display.set_cursor(COLUMNS - 1, 0)
        display.print(texts[at - 2])
        display.write(lists[at - 3])
    display.clear()`,
  color: `
from framebuf import RGB565, FrameBuffer
raw = bytes(2 * 400 * 9)
frame = FrameBuffer(bytearray(raw), 400, 9, RGB565)
shapes = ((0, 0, 1, 1), (3, 2, 50, 9), (-7, -3, 400, 9), (70, 75, 129, 9), (900, 0, 4, 4))
def work():
    for rotation in range(4):
        display.set_rotation(rotation)
        for x, y, width, height in shapes:
            display.fill_rect(x, y, width, height, 0xF81F)
            display.blit(x, y, width, height, raw)
            display.blit(x, y, width, height, frame)
            display.draw_line(x, y, width, height, 0xFFFF)`,
  epaper: `
display.set_rotation(1)
def work():
    for size in range(1, 140, 45):
        display.fill_rect(size - 20, size // 3 - 4, size, 9, 1 - display.pixel(size - 1, size // 3))
        display.show()
    display.sleep()`,
  grey: `
display.set_rotation(1)
def work():
    for size in range(1, 140, 45):
        display.fill_rect(size - 20, size // 3 - 4, size, 9, size & 15)
        display.draw_label(2, size, "21.5", 15, size & 7, 1 + size % 2)
        display.show()`,
  monochrome: `
from framebuf import MONO_HLSB, FrameBuffer
display.set_rotation(2)
sprite = FrameBuffer(bytearray(b"\\x5a" * 8), 8, 8, MONO_HLSB)
def work():
    for size in range(1, 140, 13):
        display.fill_rect(size - 20, size // 3 - 4, size, 9, size & 1)
        display.blit(sprite, size, -3)
        display.show()`,
};

const MEASURE = `
import micropython
def measure():
    before = bytes_in_use()
    micropython.heap_lock()
    try:
        work()
    finally:
        micropython.heap_unlock()
    work()
    return bytes_in_use() - before
print(measure())`;

Deno.test("drawing and printing allocate nothing, and run with the heap locked", async () => {
  for (const spec of [...largestOfEachKind(), ...VARIANTS]) {
    const plan = planOf(spec, "lcd");
    const python = await startPython(plan);
    assert.deepEqual(python(firstProgram(plan) + WORK[plan.family.kind] + MEASURE), ["0"], spec);
  }
});

Deno.test("the measurement notices an allocation", async () => {
  const python = await startPython(planOf("amc2002c-i2c"));
  const slicing = "view = memoryview(bytes(9))\ndef work():\n    view[1:]";
  assert.throws(() => python(slicing + MEASURE), /MemoryError/);
  const [grown] = python("before = bytes_in_use()\nwork()\nprint(bytes_in_use() - before)");
  assert.ok(Number(grown) > 0);
});
