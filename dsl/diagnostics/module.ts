import { hex } from "../figures.ts";
import { aController, type Catalogue, quote } from "./wording.ts";

/** Mistakes in a module's bus, pinout, geometry and glyphs. */
export const moduleDiagnostics = {
  "shifted-address": (p: { address: number }) => ({
    message: `${hex(p.address)} is the shifted form of ${hex(p.address >> 1)}`,
    help: `an I2C address has 7 bits, without the read/write bit: write ${hex(p.address >> 1)}`,
  }),
  "backpack-address": (p: { chip: string; address: number; meant: number | undefined }) => ({
    message: `${p.chip === "PCF8574" ? "a" : "an"} ${p.chip} cannot have the address ` +
      `${p.address} (${hex(p.address)})`,
    help: p.meant !== undefined
      ? `did you mean ${hex(p.meant)}?`
      : p.chip === "PCF8574"
      ? "a PCF8574 answers at 0x20 to 0x27, and a PCF8574A at 0x38 to 0x3F"
      : "it answers at 0x20 to 0x27: add the number that its jumpers set to 0x20",
  }),
  "pin-clash": (p: { pin: string; signal: string; other: string }) => ({
    message: `\`${p.signal}\` and \`${p.other}\` are both on pin ${p.pin}`,
    help: "give each signal its own pin. On a backpack, a signal that you do not list keeps its " +
      "usual pin, and `rw` or `backlight` may be `none`",
  }),
  "unknown-signal": (p: { text: string; match: string | undefined }) => ({
    message: `unknown signal ${quote(p.text)}`,
    help: (p.match === undefined ? "" : `did you mean ${quote(p.match)}? If not, `) +
      "name the signal and the printed label apart, as in `{ signal: RS, label: NAME }`. " +
      "For a pin that the driver does not use, write `signal: other`",
  }),
  "duplicate-signal": (p: { signal: string; pin: string; other: string }) => ({
    message: `${p.signal} is on both pin ${p.other} and pin ${p.pin}`,
    help: "keep it on one pin. To remove an inherited pin, set it to `null` under `pinout`",
  }),
  "missing-signal": (p: { need: string; signals: string[] }) => ({
    message: `${p.need} needs ${p.signals.join(", ")}, which the pinout does not have`,
    help: "add the pins to `pinout`, or write `pinout: null` if this board has another connector",
  }),
  "pinout-dropped": (p: { need: string; signals: string[] }) => ({
    severity: "warning",
    message: `the inherited pinout is not used, as ${p.need} needs ${p.signals.join(", ")}`,
    help: "give this board's pins under `pinout`. Or write `pinout: null`, and the wiring table " +
      "will list the signals without pin numbers",
  }),
  "board-wiring": (p: { cause: string; remedy: string }) => ({
    message: `the board ${p.cause}`,
    help: p.remedy,
  }),
  "cannot-read": (p: { key: string; cause: string }) => ({
    message: `\`${p.key}\` makes the driver read from the display, but ${p.cause}`,
    help: `use a wiring with R/W, or remove \`${p.key}\` so that the driver only writes`,
  }),
  "wrong-family": (p: { key: string; controller: string; family: string; instead?: string }) => ({
    message: `\`${p.key}\` does not apply to the ${p.controller}, ${aController(p.family)}`,
    help: p.instead === undefined
      ? `remove it, or write \`${p.key}: null\` if it is inherited`
      : `use \`${p.instead}\``,
  }),
  "assumed-supply": (p: { controller: string; volts: number }) => ({
    severity: "warning",
    message: `the spec has no \`supply\`, so lcdgen assumes ${p.volts} V, ` +
      `but modules with the ${p.controller} are made for several voltages`,
    help: `write your module's logic supply, such as \`supply: ${p.volts} V\``,
  }),
  "bad-glyph-row": (p: { text: string }) => ({
    message: `${quote(p.text)} is not a row of a glyph`,
    help: 'write five dots in quotes, such as "..#..", or a number from 0 to 0x1F',
  }),
} satisfies Catalogue;
