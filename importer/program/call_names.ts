/** What the name of a function says that it does. */

/** What a call does with its arguments. A command's further arguments are its parameters. */
export type Role = "command" | "data" | "wait";

const WAIT = /delay|dly|sleep|wait|pause/;
const NO_WAIT =
  /(sleep|wait)_?(in|out|mode|on|off|until|busy|idle)|wait_?for|(set|enter|exit|deep)_?sleep/;
const COMMAND =
  /cmd|comm(?![oiu])|instr|c8d|tx_param|(^|_|write|wr|send)(com|reg|register|index|idx|ins|inst|ir)(_|$)/;
const DATA = /data|param|(^|_|write|wr|send)(dat|args?)(_|$)/;
/** Words that make a name one of a setting or a query, as in `setDataMode`. */
const NO_TRANSFER =
  /(^|_)(read|rd|get|is|has|mode|rate|size|len|length|width|pins?|dir|format)(_|$)|_config$/;
const SETS_DC = /(set|select)_(data_(cmd|command)|(cmd|command)_data)/;
/** Calls that leave the display's registers alone, or whose work every driver does itself. */
const HARMLESS = new RegExp(
  "pin(?!g)|gpio|digital|analog|pwm|duty|log[a-z]?(_|$)|print|assert|alloc|mem(set|cpy)|backlight|" +
    "^esp_(return|goto|error)|(^|_)(begin|end|start|stop)(_|$)",
);
const HARMLESS_UNLESS_IT_SENDS = new RegExp(
  "reset|select|transaction|clock|clear|fill|yield|(^|_)(rst|res|cs|dc|rs|bl|led|flush|free|" +
    "enable|disable|lock|unlock|setup|spi|i2c|wire|serial|latch)(_|$)",
);
/** Words that make a harmless name one of a setting, as in `lcd_setup_gamma`. */
const SETTING =
  /gamma|inver|rotat|orient|contrast|vcom|scroll|(start|enable)_disp|disp[a-z]*_(on|start|enable)/;
const TRANSFER =
  /write|send|transfer|transmit|(^|_)(tx|wr|put|out)(_|$)|(lcd|tft|oled)_spi$|(spi|i2c)_(byte|rw)$/;
const UNITS_MS: [RegExp, number][] = [
  [/micro|usleep|udelay|(^|_|\d|delay|sleep)[nx]?us(ec)?s?(_|$)/, 1e-3],
  [/nano|(^|_|\d)ns$/, 1e-6],
  [/milli|msleep|mdelay|ms(ec)?s?(_|$)/, 1],
  [/(^|_|\d)(s|secs?|seconds?)$/, 1e3],
];

/** A name in small letters, with `_` between its words. */
export function wordsOf(name: string): string {
  return name.replace(/([a-z])([A-Z](?![0-9]))|([A-Z])([A-Z][a-z])/g, "$1$3_$2$4").toLowerCase()
    .replace(/(?<!i2|c8|[^a-z]c|[^a-z]d|c8d)(?<=[a-z])(?=8|16)/g, "_");
}

/** The role that a function's name gives it, if any. */
export function roleOf(name: string): Role | undefined {
  const words = wordsOf(name);
  if (WAIT.test(words)) return NO_WAIT.test(words) ? undefined : "wait";
  if (NO_TRANSFER.test(words) || SETS_DC.test(words)) return undefined;
  if (COMMAND.test(words)) return "command";
  return DATA.test(words) ? "data" : undefined;
}

/** The time that a name states, in ms: 1 for `delay_ms`, and 0.1 for `delay_100us`. */
export function statedMs(name: string): number | undefined {
  const words = wordsOf(name);
  const unitMs = UNITS_MS.find(([pattern]) => pattern.test(words))?.[1];
  const times = /(?:delay|wait|sleep)_?(\d+)_?[mun]?s/.exec(words.replace(/(?<=\d)_(?=\d)/, ""));
  return unitMs && unitMs * Number(times?.[1] ?? 1);
}

/** Whether a wait counts the cycles of a clock that the source does not state. */
export function countsCycles(name: string): boolean {
  return /cycle|tcy|loop|nop|sysctl/i.test(name);
}

/** A time in ms. `name` is that of its function, or of its field. */
export function millisecondsOf(name: string, time: number): number {
  const isSeconds = /^_?sleep$/.test(name) || !Number.isInteger(time) && time < 1;
  return Math.max(0, time * (statedMs(name) ?? (isSeconds ? 1e3 : 1)));
}

/** Whether a name has the word for a role, whatever other words it has. */
export function hasWordFor(role: Role, name: string): boolean {
  return { command: COMMAND, data: DATA, wait: WAIT }[role].test(wordsOf(name));
}

/** Whether a name says that its function sends something. */
export function isSender(name: string): boolean {
  const role = roleOf(name);
  return role === "command" || role === "data" || i2cPartOf(name) === "start";
}

/** The role that an argument such as `OLED_CMD` gives to the byte beside it. */
export function roleOfFlag(name = ""): Role | undefined {
  const words = wordsOf(name);
  if (/(^|_)(cmd|command|com|reg|instruction)(_mode)?$|^comm?send$/.test(words)) return "command";
  return /(^|_)(data?|param|parameter)(_mode)?$|^datasend$/.test(words) ? "data" : undefined;
}

/** Whether a call opens or closes an I2C transaction. */
export function i2cPartOf(name: string): "start" | "stop" | undefined {
  const words = wordsOf(name).replaceAll("_", "");
  if (/begintransmission|(i2c|iic|twi)(master)?start/.test(words)) return "start";
  return /endtransmission|(i2c|iic|twi)(master)?stop/.test(words) ? "stop" : undefined;
}

/** Whether a call that was not understood may be left out without a word. */
export function isHarmless(name: string, receiver = ""): boolean {
  const words = wordsOf(`${receiver}_${name}`).replace(/^_+/, "");
  if (SETTING.test(words) && !/pin|gpio|backlight|log/.test(words)) return false;
  return HARMLESS.test(words) || HARMLESS_UNLESS_IT_SENDS.test(words) && !isTransfer(name);
}

/** Whether a name says that its function sends four bits, or may send a byte on four lines. */
export function hintsAtNibbles(name: string): boolean {
  return /nib|(4|four)_?bit|half/.test(wordsOf(name));
}

/** Whether the words of a call say that it sets the level of the data/command pin. */
export function setsDcPin(words: string): boolean {
  return SETS_DC.test(words) ||
    /(^|_)(dc|rs|a0|cd)(_|$)/.test(words) && !/mode|init|dir/.test(words);
}

/** Whether a name says that its function puts bytes on a bus. */
export function isTransfer(name: string): boolean {
  return TRANSFER.test(wordsOf(name));
}
