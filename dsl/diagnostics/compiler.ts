import { hex } from "../figures.ts";
import { type Catalogue, quote, suggest } from "./wording.ts";

/** Mistakes in a controller spec, and things that a module asks of a chip that cannot do them. */
export const compilerDiagnostics = {
  "misplaced-field": (p: { field: string; cause: string }) => ({
    message: `the field ${quote(p.field)} ${p.cause}`,
    help: "check its `bits` and `in`, and the instruction's `code` and `parameters`",
  }),
  "circular-definition": (p: { what: string; name: string }) => ({
    message: `${p.what} ${quote(p.name)} refers to itself, or is nested too deeply`,
    help: "follow the names that it refers to, and remove the one that leads back to it",
  }),
  "incomplete-controller": (p: { family: string; need: string }) => ({
    message: `a controller of the ${p.family} family needs ${p.need}`,
    help: "add it to the controller spec. For examples, see `specs/controllers/` in lcdgen",
  }),
  "unknown-instruction": (p: { name: string; choices: string[] }) => ({
    message: `the controller has no instruction ${quote(p.name)}`,
    help: /^(0x[\da-f]+|\d+|[\da-f]+h)$/i.test(p.name)
      ? `write a raw code as \`command: ${p.name}\``
      : suggest(p.name, p.choices),
  }),
  "unknown-field": (
    p: { instruction: string; name: string; choices: string[]; meant?: string },
  ) => ({
    message: `${quote(p.instruction)} has no field ${quote(p.name)}`,
    help: ["wait", "source", "note"].includes(p.name)
      ? `put \`${p.name}\` beside the instruction, not among its fields`
      : suggest(p.meant ?? p.name, p.choices),
  }),
  "missing-field": (p: { instruction: string; name: string }) => ({
    message: `${quote(p.instruction)} needs a value for ${quote(p.name)}`,
    help: "add the field to this step. It has no default, and no earlier step sets it",
  }),
  "wrong-operands": (p: { instruction: string; takes: string; example: string }) => ({
    message: `${quote(p.instruction)} takes ${p.takes}`,
    help: `write ${quote(p.example)}`,
  }),
  "unknown-sequence": (p: { name: string; choices: string[] }) => ({
    message: `there is no sequence ${quote(p.name)}`,
    help: suggest(p.name, p.choices),
  }),
  "unknown-step": (p: { cause: string; remedy: string }) => ({
    message: p.cause,
    help: p.remedy,
  }),
  "unused-sequence": (p: { name: string; choices: string[] }) => ({
    severity: "warning",
    message: `nothing runs the sequence ${quote(p.name)}`,
    help: `run it with the step \`run: ${p.name}\`, or remove it. The driver runs a sequence by ` +
      `itself only if it has a built-in name; ${suggest(p.name, p.choices)}`,
  }),
  "bad-argument": (p: { text: string; cause: string }) => ({
    message: `${quote(p.text)} ${p.cause}`,
    help:
      "only steps under `operations` have arguments. Use all of one, as in `$start`, or some of its bits, as in `$level[5:4]`",
  }),
  "bad-function-name": (p: { name: string; cause: string; example: string }) => ({
    message: `${quote(p.name)} ${p.cause}`,
    help: `give it another name, such as ${quote(p.example)}`,
  }),
  "driver-owned": (p: { cause: string }) => ({
    message: `a function cannot have this step: ${p.cause}`,
    help: "remove the step or the field. If you must send it, call `send_command` in your program",
  }),
  "conflicting-field": (p: { field: string; given: string; needed: string; key?: string }) => ({
    message: `this step sets ${quote(p.field)} to ${p.given}, but ` +
      `${p.key === undefined ? "the driver" : quote(p.key)} needs ${p.needed}`,
    help: `set it to ${p.needed}. Or write the instruction's name without this field, and lcdgen ` +
      "fills it in" + (p.key === undefined ? "" : `. If the step is right, change ${quote(p.key)}`),
  }),
  "unsupported-bus": (p: { controller: string; bus: string; choices: string[] }) => ({
    message: `the ${p.controller} cannot be driven over ${p.bus}`,
    help: p.bus === "i2c" && p.choices.includes("pcf8574")
      ? "if the display has an I2C backpack, write `kind: pcf8574`"
      : `use one of the buses that its controller spec describes: ${p.choices.join(", ")}`,
  }),
  "unsupported-address": (p: { controller: string; address: number; choices: number[] }) => ({
    message: `the ${p.controller} cannot answer at ${hex(p.address)}`,
    help: p.choices.includes(p.address >> 1)
      ? `${hex(p.address)} is the shifted form of ${hex(p.address >> 1)}, so write that`
      : `use one of: ${p.choices.map(hex).join(", ")}`,
  }),
  "unsendable-pixels": (p: { format: number; bits: number | undefined; sent: number }) => ({
    message: `this step selects the pixel format ${hex(p.format)}` +
      `${p.bits ? `, of ${p.bits} bits` : ""}, but drivers send ${p.sent} bits a pixel`,
    help: p.sent === 16
      ? "select 16 bits, which is 0x55. If the chip takes only 18 on SPI, give that bus " +
        "`pixel_bits: 18` in the controller spec"
      : "select 18 bits, which is 0x66, as the controller spec has `pixel_bits: 18` on this bus",
  }),
  "beyond-controller": (p: { controller: string; cannot: string; remedy: string }) => ({
    message: `the ${p.controller} cannot ${p.cannot}`,
    help: p.remedy,
  }),
  "clock-too-fast": (p: { chip: string; clock: string; limit: string }) => ({
    message: `${p.clock} is too fast for the ${p.chip}`,
    help: `use ${p.limit} or less. If your display is known to work faster, add ` +
      "`waivers: [{ rule: bus-clock, reason: ... }]` to the spec",
  }),
  "no-chip-select": (p: { risk: string; remedy: string }) => ({
    severity: "warning",
    message: `the pinout has no CS, and ${p.risk}`,
    help: p.remedy,
  }),
  "inverted-signal": (p: { label: string; signal: string }) => ({
    severity: "warning",
    message:
      `the pin \`${p.label}\` is marked active low, but the driver does not invert ${p.signal}`,
    help: "if the board inverts this signal, invert it again in the wiring or in your port. " +
      "If it does not, remove the mark",
  }),
  "transfer-too-small": (p: { least: number }) => ({
    message: "`max_transfer` is too small for one write to the display",
    help: `set \`max_transfer\` to ${p.least} or more`,
  }),
  "too-many-glyphs": (p: { count: number; slots: number }) => ({
    message: `${p.count} glyphs are declared, but the controller holds ${p.slots}`,
    help: "give some a `character`, so that `print` loads them when it needs them; " +
      "or remove some, as `define_glyph` can replace one at run time",
  }),
  "no-free-slot": (p: { slots: number }) => ({
    severity: "warning",
    message:
      `the declared glyphs take all ${p.slots} slots, so an added letter shows without its accent, or as the fallback`,
    help: "remove some, or give them a `character` and put that in `font.add` too",
  }),
  "ascii-dropped": (p: { characters: string }) => ({
    severity: "warning",
    message: `the font keeps only ${quote(p.characters)}, and no ASCII letter or digit`,
    help: "to keep the usual characters as well, write `add` in place of `characters`",
  }),
  "not-a-range": (p: { key: string; ranges: string[] }) => ({
    severity: "warning",
    message: `${quote(p.ranges[0]!)} is three characters here, and not a range`,
    help: `give ranges in a list, as \`${p.key}: [${p.ranges.join(", ")}]\`; ` +
      "to keep a plain `-`, move it to the end",
  }),
  "missing-character": (p: { characters: string[]; where: string; remedy: string }) => ({
    message: `${p.where} does not have ${quote(p.characters.join(" "))}`,
    help: p.remedy,
  }),
  "gaps-in-range": (p: { characters: string[] }) => ({
    severity: "warning",
    message: `the font lacks ${p.characters.length} of the characters in these ranges: ` +
      quote(p.characters.join(" ")),
    help:
      "they will print as the spec's `fallback`. Narrow the ranges, or name a font `file` that has them",
  }),
  "bad-font": (p: { cause: string; remedy?: string }) => ({
    message: `this font ${p.cause}`,
    help: p.remedy ?? "use a whole TTF, OTF or BDF file; download or export it again",
  }),
  "bad-image": (p: { cause: string; remedy?: string }) => ({
    message: `this image ${p.cause}`,
    help: p.remedy ?? "use a whole PNG or JPEG file; download or export it again",
  }),
  "large-image": (p: { size: number[]; remedy: string }) => ({
    severity: "warning",
    message: `this image has ${p.size.join("x")} pixels, so the display cannot show all of it`,
    help: `${p.remedy}, or \`width: ${p.size[0]}\` to keep its size`,
  }),
  "blank-image": (p: { cause: string; remedy: string }) => ({
    severity: "warning",
    message: `this image ${p.cause}`,
    help: p.remedy,
  }),
} satisfies Catalogue;
