/** What the name of a function says that it does. */

/** What a call does with its arguments. A command's further arguments are its parameters. */
export type Role = "command" | "data" | "wait";

const WAIT = /delay|dly|sleep|wait|pause/;
const NO_WAIT = /(sleep|wait)_?(in|out|mode|on|off|for|until|busy)|(set|enter|exit|deep)_?sleep/;
const COMMAND =
  /cmd|comm(?![oiu])|instr|c8d|tx_param|(^|_|write|wr|send)(com|reg|register|index|idx|ins|inst|ir)(_|$)/;
const DATA = /data|param|(^|_|write|wr|send)(dat|args?)(_|$)/;
/** Words that make a name one of a setting or a query, as in `setDataMode`. */
const NO_TRANSFER =
  /(^|_)(read|rd|get|is|has|mode|rate|size|len|length|width|pins?|dir|format)(_|$)/;
/** Calls that leave the display's registers alone, or whose work every driver does itself. */
const HARMLESS = new RegExp(
  "pin(?!g)|gpio|digital|analog|pwm|duty|log[a-z]?(_|$)|print|assert|alloc|mem(set|cpy)|backlight|" +
    "^esp_(return|goto|error)|(^|_)(begin|end|start|stop)(_|$)",
);
const HARMLESS_UNLESS_IT_SENDS = new RegExp(
  "reset|select|transaction|clock|clear|fill|yield|(^|_)(rst|res|cs|dc|rs|bl|led|flush|free|" +
    "enable|disable|lock|unlock|setup|spi|i2c|wire|serial|latch)(_|$)",
);
const TRANSFER = /write|send|transfer|transmit|(^|_)(tx|wr|put|out)(_|$)/;

/** A name in small letters, with `_` between its words. */
export function wordsOf(name: string): string {
  return name.replace(/([a-z])([A-Z](?![0-9]))|([A-Z])([A-Z][a-z])/g, "$1$3_$2$4").toLowerCase()
    .replace(/(?<!i2|c8|[^a-z]c|[^a-z]d|c8d)(?<=[a-z])(?=8|16)/g, "_");
}

/** The role that a function's name gives it, if any. */
export function roleOf(name: string): Role | undefined {
  const words = wordsOf(name);
  if (WAIT.test(words)) return NO_WAIT.test(words) ? undefined : "wait";
  if (NO_TRANSFER.test(words)) return undefined;
  if (COMMAND.test(words)) return "command";
  return DATA.test(words) ? "data" : undefined;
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
  if (/begintransmission|(i2c|iic|twi)start/.test(words)) return "start";
  return /endtransmission|(i2c|iic|twi)stop/.test(words) ? "stop" : undefined;
}

/** Whether a call that was not understood may be left out without a word. */
export function isHarmless(name: string, receiver = ""): boolean {
  const words = wordsOf(`${receiver}_${name}`).replace(/^_+/, "");
  return HARMLESS.test(words) || HARMLESS_UNLESS_IT_SENDS.test(words) && !isTransfer(name);
}

/** Whether a name says that its function puts bytes on a bus. */
export function isTransfer(name: string): boolean {
  return TRANSFER.test(wordsOf(name));
}
