import type { Board, Platform } from "../../compiler/plan/board.ts";
import { HOST_VOLTS, type HostVolts } from "../../compiler/plan/hookup.ts";
import type { Plan } from "../../compiler/plan/plan.ts";
import { fillLines } from "./layout.ts";

/** The board that a first program is written for. */
export interface Host {
  /** With its article. */
  name: string;
  volts: HostVolts;
  /** The same folder serves boards of the other voltage too. */
  hasOtherBoards?: boolean;
  /** It is the board that the display is built into. */
  hasDisplay?: boolean;
}

/** The host of each first program. */
export const HOSTS = {
  arduino: { name: "an Arduino Uno", volts: 5, hasOtherBoards: true },
  avr: { name: "an ATmega328P at 16 MHz", volts: 5 },
  pico: { name: "a Raspberry Pi Pico", volts: 3.3 },
  espIdf: { name: "an ESP32-S3", volts: 3.3 },
  linux: { name: "a Raspberry Pi", volts: 3.3 },
  micropython: { name: "a Raspberry Pi Pico", volts: 3.3 },
  stm32: { name: "an STM32 on a 3.3 V supply", volts: 3.3 },
} as const satisfies Record<string, Host>;

const COMMENT_WIDTH = 76;

/** The board that the display is built into, if a port for `platform` runs on it. */
export function boardOn({ board }: Plan, platform: Platform): Board | undefined {
  return board?.platform === platform ? board : undefined;
}

/** The host of a first program: the board, or else the port's usual one. */
export function hostOf(board: Board | undefined, usual: Host): Host {
  return board ? { name: `the ${board.name}`, volts: 3.3, hasDisplay: true } : usual;
}

/** The first words of advice that are no pin's name. */
const PLAIN_START = /^(?:Put|Pull|The|In|A(?= read))\b/;

/** The display's levels, and how they suit hosts of each voltage. A caution may stand for one. */
export function levelSentences(
  { hookup, board }: Plan,
  voltages: readonly HostVolts[] = HOST_VOLTS,
  cautioned?: HostVolts,
): string[] {
  if (hookup === undefined || board !== undefined) return [];
  const fits = voltages.map((volts) => {
    const advice = hookup.hosts[volts].advice.replace(PLAIN_START, (word) => word.toLowerCase());
    return `With a ${volts} V host: ${volts === cautioned ? "see the caution above." : advice}`;
  });
  return [hookup.levels, ...fits];
}

/** How the display suits one host. */
export function hostSentence({ hookup }: Plan, { name, volts }: Host): string | undefined {
  return hookup && `The logic of ${name} is ${volts} V. ${hookup.hosts[volts].advice}`;
}

/** Whether a user of this host must do more than follow the wiring table. */
export function needsCare({ hookup }: Plan, { volts }: Host): boolean {
  return hookup?.hosts[volts].needsCare ?? false;
}

/** The same as the comment that opens a first program, whose lines start with `mark`. */
export function hostComment(plan: Plan, host: Host, mark: string): string {
  const sentence = hostSentence(plan, host);
  if (sentence === undefined || host.hasDisplay) return "";
  const words = `${needsCare(plan, host) ? "CAUTION: " : ""}${sentence}`.split(" ");
  return fillLines(words, COMMENT_WIDTH).map((line) => `${mark} ${line}\n`).join("");
}
