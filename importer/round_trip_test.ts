/** Random tables, written in every form, imported, compiled, and compared with what was written. */
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { hex } from "../dsl/figures.ts";
import { importText, ownSteps } from "../testing/specs/import_text.ts";
import { valueOf } from "../testing/specs/specs.ts";
import type { BareGlass, Dialect } from "./context.ts";

interface Command {
  code: number;
  data: number[];
  delay: number | undefined;
}

interface Form {
  dialect: Dialect;
  write(commands: Command[]): string | Uint8Array;
  waitMs(delay: number | undefined): number;
}

/** Codes with their numbers of parameters, known to the controller's spec or not. */
const DCS = {
  1: 0,
  0x11: 0,
  0x21: 0,
  0x26: 1,
  0x29: 0,
  0x2A: 4,
  0x36: 1,
  0x3A: 1,
  0xB2: 3,
  0xEF: 2,
};
const OLED = { 0x20: 1, 0x45: 0, 0x81: 1, 0x8D: 1, 0xA1: 0, 0xAF: 0, 0xC8: 0, 0xD5: 1, 0xDA: 1 };
const CHIPS: [BareGlass, Record<number, number>][] = [
  [{ controller: "st7735", size: [128, 160] }, DCS],
  [{ controller: "st7789", size: [240, 240] }, DCS],
  [{ controller: "ili9341", size: [240, 320] }, DCS],
  [{ controller: "ssd1306", size: [128, 64] }, OLED],
  [{ controller: "sh1106", size: [128, 64] }, OLED],
];
/** The bits that a warning may say were changed: mirrors and the like, and the pixel format. */
const BOUND_BITS: Record<number, number> = { 0x20: 0x03, 0x36: 0xE8, 0x3A: 0x07 };

const FORMS: Form[] = [
  {
    dialect: "circuitpython",
    write: (all) =>
      `T = (\n${all.map((one) => `b"${flagged(one).map(escape).join("")}"\n`).join("")})`,
    waitMs: (delay = 10) => delay === 255 ? 500 : delay,
  },
  {
    dialect: "circuitpython",
    write: (all) => all.flatMap(flagged).map((byte) => hex(byte).slice(2)).join(" "),
    waitMs: (delay = 10) => delay === 255 ? 500 : delay,
  },
  {
    dialect: "adafruit-st77xx",
    write: (all) => array([all.length, ...all.flatMap(flagged)]),
    waitMs: (delay = 0) => delay === 255 ? 500 : delay,
  },
  {
    dialect: "adafruit-ili9341",
    write: (all) => array([...all.flatMap((one) => flagged(one).slice(0, 2 + one.data.length)), 0]),
    waitMs: (delay) => delay === undefined ? 0 : 150,
  },
  {
    dialect: "panel-mipi-dbi",
    write: (all) =>
      all.map(({ code, data, delay = 0 }) => `command ${code} ${data.join(" ")}\ndelay ${delay}\n`)
        .join(""),
    waitMs: (delay = 0) => delay,
  },
  {
    dialect: "panel-mipi-dbi",
    write: (all) =>
      Uint8Array.from([
        ...new TextEncoder().encode("MIPI DBI\0\0\0\0\0\0\0\x01"),
        ...all.flatMap(({ code, data, delay = 0 }) => [code, data.length, ...data, 0, 1, delay]),
      ]),
    waitMs: (delay = 0) => delay,
  },
];

function flagged({ code, data, delay }: Command): number[] {
  if (delay === undefined) return [code, data.length, ...data];
  return [code, data.length + 0x80, ...data, delay];
}

function escape(byte: number): string {
  return `\\x${hex(byte).slice(2)}`;
}

function array(bytes: number[]): string {
  const values = bytes.map((byte) => byte < 0x80 ? hex(byte) : `${byte - 0x80}+HIGH`);
  return `#define HIGH 0x80\nconst uint8_t t[] = { ${values.join(", ")} };`;
}

function commandsOf(lengths: Record<number, number>): fc.Arbitrary<Command[]> {
  const byte = fc.nat(255);
  const command = fc.constantFrom(...Object.entries(lengths)).chain(([code, length]) =>
    fc.record({
      code: fc.constant(Number(code)),
      // Where parameters are data, a table may also give too few or too many.
      data: fc.array(
        byte,
        lengths === DCS ? { maxLength: length + 1 } : { minLength: length, maxLength: length },
      ),
      delay: fc.option(byte, { nil: undefined, freq: 2 }),
    })
  );
  return fc.array(command, { minLength: 1, maxLength: 16, size: "max" });
}

Deno.test("a table's own COM wiring, start line and offset are kept", () => {
  const display: BareGlass = { controller: "ssd1306", size: [128, 64] };
  const table = String.raw`T = b"\xDA\x01\x02\x45\x00\xD3\x01\x07"`;
  const result = importText("circuitpython", table, { display, dataAsCommands: true });
  const sent = ownSteps(valueOf(result)).flatMap(({ actions }) =>
    actions.filter(({ kind }) => kind === "command").map(({ value }) => value)
  );
  assert.deepEqual(sent, [0xDA, 0x02, 0x45, 0xD3, 0x07]);
});

for (const [display, lengths] of CHIPS) {
  Deno.test(`the ${display.controller}'s driver sends a table's bytes, with its waits`, async () => {
    const dataAsCommands = lengths === OLED;
    const property = fc.property(fc.constantFrom(...FORMS), commandsOf(lengths), (form, table) => {
      const result = importText(form.dialect, form.write(table), { display, dataAsCommands });
      const steps = ownSteps(valueOf(result));
      const told = result.ok ? result.warnings.map(({ code }) => code) : [];
      const changes = { value: 0, wait: 0 };
      assert.equal(steps.length, table.length);
      for (const [index, { code, data, delay }] of table.entries()) {
        const { actions } = steps[index]!;
        const units = actions.filter(({ kind }) => kind === "command" || kind === "data");
        const mask = BOUND_BITS[code] ?? 0;
        const kind = dataAsCommands ? "command" : "data";
        assert.deepEqual(units.map((unit, at) => [unit.kind, unit.value | (at === 1 ? mask : 0)]), [
          ["command", code],
          ...data.map((value, at) => [kind, value | (at === 0 ? mask : 0)]),
        ]);
        const waits = actions.filter(({ kind }) => kind === "wait_ms");
        const waitMs = waits.reduce((sum, { value }) => sum + value, 0);
        assert.ok(waitMs >= form.waitMs(delay));
        if (waitMs > form.waitMs(delay)) changes.wait++;
        if (units[1]?.value !== data[0]) changes.value++;
      }
      assert.equal(told.filter((code) => code === "changed-wait").length, changes.wait);
      const toldValues = told.filter((code) =>
        code === "changed-value" || code === "turned-picture"
      );
      assert.ok(toldValues.length >= changes.value);
      assert.equal(toldValues.length === 0, changes.value === 0);
    });
    await fc.assert(property, { seed: 7, numRuns: 15 });
  });
}
