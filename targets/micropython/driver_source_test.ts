/** What only a Python program can ask of a driver. The verifier covers what all targets share. */
import assert from "node:assert/strict";
import type { Simulator } from "../../simulator/simulator.ts";
import { type Python, startPython } from "../../testing/drivers/start_python.ts";
import { markedPixels, textOf } from "../../testing/simulation/glass.ts";
import { simulatorOf } from "../../testing/simulation/simulator_of.ts";
import { planOf } from "../../testing/specs/specs.ts";
import { firstProgram } from "./first_program.ts";

const CHARACTER = "hd44780-16x2-pcf8574";
const COLOR = "st7789-135x240";
const MONOCHROME = "ssd1306-128x64-i2c";

/** A program's view of a blank `display`, and the simulator behind it. */
async function start(spec: string): Promise<{ python: Python; simulator: Simulator }> {
  const simulator = simulatorOf(spec);
  const plan = planOf(spec, "lcd");
  const python = await startPython(plan, simulator);
  python(`import framebuf\n${firstProgram(plan).replace(/^display.(print|draw_text)[^]*/m, "")}`);
  return { python, simulator };
}

/** Each pixel that is not 0, as `x,y=colour`, row by row. */
function litPixels(simulator: Simulator): string[] {
  assert.deepEqual(simulator.violations, []);
  return markedPixels(simulator.glass()).map(([x, y, color]) => `${x},${y}=${color.toString(16)}`);
}

Deno.test("a malformed UTF-8 sequence takes one fallback cell", async () => {
  const { python, simulator } = await start(CHARACTER);
  const cases = [
    ["a\\xc2\\xb0b", "a\xDFb"],
    ["\\x80\\xbfa", "??a"],
    ["\\xe2\\x86a", "?a"],
    ["\\xc0\\xa1\\xe0\\x82\\xb0a", "??a"],
    ["\\xf0\\x80\\x82\\xb0\\xf8\\x80\\x82\\xb0a", "??a"],
    ["\\xc2\\xb0\\xb0\\xc2", "\xDF??"],
  ];
  for (const [bytes, shown] of cases) {
    python(`display.clear()\ndisplay.print(b"${bytes}")`);
    assert.equal(textOf(simulator.glass()).join("").trimEnd(), shown, bytes);
  }
});

const FRACTIONS = [
  "fill_rect(0, 0, 7.5, 1, 1)",
  "draw_rect(0, 0, 5, 7.5, 1)",
  "draw_pixel(0.5, 0, 1)",
  "draw_line(0, 0, 7.5, 1, 1)",
  "draw_bitmap(0, 0, 7.5, 1, b'a', 1)",
  "draw_text(0, 0.5, 'A', 1)",
].map((call) => [call, /ValueError: positions and sizes must be integers/]);

Deno.test("a number prints as its digits", async () => {
  const character = await start(CHARACTER);
  character.python("display.clear()\ndisplay.print(21)\ndisplay.print(-0.5)");
  assert.equal(String.fromCharCode(...character.simulator.glass().cells[0]).trim(), "21-0.5");
  for (const [spec, show] of [[COLOR, ""], [MONOCHROME, "display.show()"]]) {
    const { python, simulator } = await start(spec);
    const [number, text] = ["21.5", "'21.5'"].map((value) => {
      python(`display.fill(0)\ndisplay.draw_text(0, 0, ${value}, 1)\n${show}`);
      return simulator.glass().pixels;
    });
    assert.deepEqual(number, text);
  }
});

Deno.test("a bad argument raises, sends nothing and leaves the driver usable", async () => {
  const cases: Record<string, [call: string, error: RegExp][]> = {
    [CHARACTER]: [
      ["set_cursor(-1, 0)", /ValueError: column must be an integer from 0 to 15/],
      ["set_cursor(0, -1)", /ValueError: row must/],
      ["set_cursor(0.5, 0)", /ValueError: column must/],
      ["define_glyph(-1, bytes(8))", /ValueError: slot must/],
      ["define_glyph(0, bytes(7))", /ValueError: a glyph has 8 rows/],
      ["write([65, -1])", /ValueError: code must/],
      ["write('A')", /ValueError: code must/],
      ["send_command(256)", /ValueError: command must/],
      ["shift_display(0.5)", /ValueError: cells must/],
      ["move_cursor(0.5)", /ValueError: column must/],
    ],
    [COLOR]: [
      ["set_rotation(-1)", /ValueError: quarter_turns must/],
      ["fill(0xFF0000)", /ValueError: color must be an integer from 0 to 65535/],
      ["draw_text(0, 0, 'A', (255, 0, 0))", /ValueError: color must/],
      ["blit(0, 0, 2, 2, bytes(7))", /ValueError: pixels must have 8 bytes/],
      ...FRACTIONS,
      ["blit(0, 0, 1.5, 1, bytes(4))", /ValueError: positions and sizes/],
      ["blit(0, 0, 1, 1, [0])", /TypeError/],
      ["draw_bitmap(0, 0, 9, 2, b'abc', 1)", /ValueError: bitmap must have 4 bytes/],
    ],
    [MONOCHROME]: [["set_contrast(-1)", /ValueError: level must/], ...FRACTIONS],
  };
  for (const [spec, calls] of Object.entries(cases)) {
    const { python, simulator } = await start(spec);
    const before = simulator.nowNs;
    for (const [call, error] of calls) assert.throws(() => python(`display.${call}`), error);
    assert.equal(simulator.nowNs, before, spec);
    python("display.set_display(False)");
    assert.equal(simulator.glass().on, false, spec);
  }
});

Deno.test("after Ctrl-C in the middle of a byte, the next call resynchronises", async () => {
  const { python, simulator } = await start(CHARACTER);
  const interrupted = `
def cut_short(address, frame):
    del i2c.writeto
    i2c.writeto(address, frame[:3])
    raise KeyboardInterrupt
i2c.writeto = cut_short
display.print("ab")`;
  assert.throws(() => python(interrupted), /KeyboardInterrupt/);
  python('display.print("c")');
  assert.equal(textOf(simulator.glass()).join("").trimEnd(), "abc");
});

Deno.test("CS goes high whatever the SPI bus raises", async () => {
  const { python } = await start(COLOR);
  const levels = python(`
cs = Pin(17)
display = Display(spi, cs=cs, rs=Pin(22), reset=Pin(20))
for error in (OSError(5), KeyboardInterrupt()):
    def fail(buffer):
        print(cs._level)
        raise error
    spi.write = fail
    try:
        display.init()
    except BaseException as raised:
        print(cs._level, raised is error)`);
  assert.deepEqual(levels, ["0", "1 True", "0", "1 True"]);
});

Deno.test("blit takes a FrameBuffer or its bytes, clips, and leaves them unchanged", async () => {
  for (const spec of [COLOR, "cog-t180mlh-02"]) {
    const { python, simulator } = await start(spec);
    const unchanged = python(`
raw = bytearray(2 * 3 * 2)
frame = framebuf.FrameBuffer(raw, 3, 2, framebuf.RGB565)
frame.pixel(0, 0, 0xF800)
frame.pixel(2, 1, 0x001F)
before = bytes(raw)
display.blit(4, 5, 3, 2, frame)
display.blit(-2, -1, 3, 2, before)
display.blit(9, 9, 3, 2, memoryview(b"?" + before)[1:])
print(raw == before)`);
    assert.deepEqual(unchanged, ["True"]);
    const expected = ["0,0=1f", "4,5=f800", "6,6=1f", "9,9=f800", "11,10=1f"];
    assert.deepEqual(litPixels(simulator), expected, spec);
  }
});

Deno.test("blit reaches every pixel of a buffer with more than 65535", async () => {
  const { python, simulator } = await start(COLOR);
  python(`
frame = framebuf.FrameBuffer(bytearray(2 * 300 * 300), 300, 300, framebuf.RGB565)
frame.pixel(299, 299, 0x1234)
display.blit(-290, -280, 300, 300, frame)`);
  assert.deepEqual(litPixels(simulator), ["9,19=1234"]);
});

Deno.test("FrameBuffer's own methods draw turned in every rotation", async () => {
  const { python, simulator } = await start(MONOCHROME);
  assert.deepEqual(python("print(isinstance(display, framebuf.FrameBuffer))"), ["True"]);
  const onGlass = [
    (x: number, y: number) => [x, y],
    (x: number, y: number) => [127 - y, x],
    (x: number, y: number) => [127 - x, 63 - y],
    (x: number, y: number) => [y, 63 - x],
  ];
  for (const [rotation, turn] of onGlass.entries()) {
    const plain = python(`
display.set_rotation(${rotation})
width, height = display.width, display.height
plain = framebuf.FrameBuffer(bytearray(width * height), width, height, framebuf.GS8)
sprite = framebuf.FrameBuffer(bytearray(b"\\xf1\\x80\\x42"), 8, 3, framebuf.MONO_HLSB)
for each in (display, plain):
    each.fill(0)
    each.text("Fg", 3, 5, 1)
    each.ellipse(width - 6, height - 9, 14, 7, 1)
    each.blit(sprite, 30, 21)
    each.scroll(2, -3)
display.show()
for y in range(height):
    for x in range(width):
        if plain.pixel(x, y):
            print(x, y)`);
    const expected = plain.map((line) => {
      const [x = 0, y = 0] = line.split(" ").map(Number);
      return `${turn(x, y)}=1`;
    });
    assert.ok(expected.length > 50);
    assert.deepEqual(litPixels(simulator).sort(), expected.sort(), `rotation ${rotation}`);
  }
});

Deno.test("set_rotation keeps what is drawn, and show still sends only changes", async () => {
  const { python, simulator } = await start(MONOCHROME);
  python('display.text("Turn", 70, 13, 1)\ndisplay.show()');
  const picture = litPixels(simulator);
  for (const rotation of [1, 2, 3, 0, 2, 1, 3, 2, 0]) {
    const before = simulator.nowNs;
    python(`display.set_rotation(${rotation})\ndisplay.show()`);
    assert.equal(simulator.nowNs, before);
    python("display.refresh()");
    assert.deepEqual(litPixels(simulator), picture);
  }
  python("display.pixel(1, 2, 1)\ndisplay.set_rotation(3)\ndisplay.show()");
  assert.deepEqual(litPixels(simulator), ["1,2=1", ...picture]);
});
