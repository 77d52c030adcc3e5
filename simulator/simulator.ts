import type { Condition } from "../dsl/datasheet/role_schema.ts";
import type { Bus } from "./buses/bus.ts";
import { frontEndOf } from "./buses/front_end_of.ts";
import { Chip } from "./chip/chip.ts";
import { glassOf, whyDark } from "./chip/glass_of.ts";
import { type Register, registersOf } from "./chip/registers.ts";
import { enterStartState } from "./chip/warm_states.ts";
import type { Glass } from "./glass.ts";
import type { Distortion } from "./machines/machine.ts";
import type { ChipEvent } from "./monitor/chip_event.ts";
import { Monitor } from "./monitor/monitor.ts";
import type { Outcome } from "./monitor/outcome.ts";
import type { TrafficRule } from "./monitor/rule_names.ts";
import { type SimulatedPort, simulatedPort } from "./port.ts";
import type { Setup } from "./setup.ts";
import type { Fields } from "./state/fields.ts";
import type { WireEvent } from "./wire_event.ts";

/**
 * A display module on a virtual clock, which checks all traffic against its datasheet.
 *
 * Hand `port` to a generated driver, or `feed` it wire events from a clock of your own.
 */
export class Simulator {
  readonly setup: Setup;
  readonly port: SimulatedPort;
  readonly #monitor: Monitor;
  readonly #chips: [Chip, ...Chip[]];
  readonly #bus: Bus;
  #nowNs = 0;
  #backlight: boolean;
  #backlightColor?: number[];
  /** What `onWire` last saw of the BUSY pin. */
  #busy?: { level: boolean; untilNs: number };
  #resetLevel: boolean | undefined;

  constructor(setup: Setup) {
    const { board: { bus, chips, hasBacklightPin }, start = "cold" } = setup;
    this.setup = setup;
    this.#monitor = new Monitor(setup.historyLimit ?? Infinity, setup.uncertaintyNs, setup.apart);
    this.#chips = [new Chip(setup, this.#monitor, 0)];
    if (chips === 2) this.#chips.push(new Chip(setup, this.#monitor, 1));
    for (const chip of this.#chips) enterStartState(chip, setup);
    const frontEnd = frontEndOf(bus);
    const darkAtFirst = frontEnd.startsDark?.(bus) ?? hasBacklightPin;
    this.#backlight = !(start === "cold" && darkAtFirst);
    const setBacklight = (on: boolean): void => this.#setBacklight(on);
    const setBacklightColor = (levels: number[]): void => {
      this.#backlightColor = levels;
      setBacklight(levels.some((level) => level > 0));
    };
    const wiring = { chips: this.#chips, setup, setBacklight, setBacklightColor };
    this.#bus = frontEnd.connect(bus, wiring);
    this.port = simulatedPort(this, setup);
  }

  /** The virtual time. */
  get nowNs(): number {
    return this.#nowNs;
  }

  /** The trace, up to the setup's `historyLimit`. */
  get events(): readonly ChipEvent[] {
    return this.#monitor.events;
  }

  /** How many events there were, kept or not. */
  get eventCount(): number {
    return this.#monitor.eventCount;
  }

  /** Each distinct way in which the traffic so far broke the datasheet. */
  get violations(): Outcome[] {
    return this.#monitor.violations;
  }

  /** The fields of the first controller. */
  get fields(): Fields {
    return this.#chips[0].parts.fields;
  }

  /** Whether the picture shows. It is quicker than `glass`. */
  get isLit(): boolean {
    return this.#chips.every((chip) => whyDark(chip).length === 0);
  }

  /** Whether the backlight is on. */
  get backlight(): boolean {
    return this.#backlight;
  }

  /** How many pixels on the glass have not been written since power-on. */
  get noiseShown(): number {
    return this.#chips[0].machine.noiseShown?.() ?? 0;
  }

  /** Shows `listener` each event before it takes effect. A run of pixels then still grows. */
  listen(listener: (event: ChipEvent) => void): void {
    this.#monitor.onEvent = listener;
  }

  /** Hands the violations so far over, and counts afresh. */
  takeViolations(): Outcome[] {
    return this.#monitor.takeViolations();
  }

  /** How close the traffic came to breaking a rule, if it put the rule to the test at all. */
  closestPass(rule: TrafficRule): Outcome | undefined {
    return this.#monitor.closestPass(rule);
  }

  /** Lets time pass. */
  advance(ns: number): void {
    this.#nowNs += ns;
  }

  /** Shows the module an event on its wires, and sets the clock to the event's time. */
  feed(event: WireEvent): void {
    this.#showBusy(event.timeNs);
    this.#nowNs = this.#monitor.nowNs = event.timeNs;
    this.setup.onWire?.(event);
    if (event.kind === "backlight") {
      this.#setBacklight(event.level !== (this.setup.board.lightsWhenLow ?? false));
    } else if (event.kind === "reset" && event.level !== this.#resetLevel) {
      this.#resetLevel = event.level;
      this.#monitor.record({ kind: "reset", timeNs: event.timeNs, level: event.level });
      for (const chip of this.#chips) chip.setReset(event.level);
    }
    if (event.kind === "busy") this.#chips[0].machine.busyPin?.follow(event.level);
    this.#bus.feed(event);
    this.#showBusy(this.#monitor.nowNs);
  }

  /** Whether anything answers at an I2C address. */
  acknowledges(address: number): boolean {
    const { bus } = this.setup.board;
    if (bus.kind === "i2c" && bus.ledChip?.address === address) return true;
    return "address" in bus && bus.address === address;
  }

  /** What a read gives now: the parallel data lines, or the pins of an expander. */
  output(): number {
    return this.#bus.output?.() ?? 0xFF;
  }

  /** The level of the BUSY pin, and how long it lasts if the host does nothing. */
  readBusy(): { level: boolean; lastsNs: number } {
    const { facts, stuckBusy } = this.setup;
    this.#monitor.nowNs = this.#nowNs;
    this.#showBusy(this.#nowNs);
    const pin = stuckBusy ? undefined : this.#chips[0].machine.busyPin;
    return pin?.read() ?? { level: facts.epaper?.busy.level === "high", lastsNs: Infinity };
  }

  /** Says that the host may now do nothing for any time, as after a call of a driver. */
  rest(): void {
    this.#monitor.nowNs = this.#nowNs;
    for (const chip of this.#chips) chip.machine.checkAtRest?.();
  }

  /** Says that a transfer has just failed, so that what it cut off is not blamed on the driver. */
  interrupt(): void {
    this.#bus.excuse?.();
    for (const chip of this.#chips) chip.excuse();
  }

  /** Says that a sequence has ended, so that no instruction may still wait for its parameters. */
  endSequence(): void {
    for (const chip of this.#chips) chip.expectWhole();
  }

  /** What the eye sees now. An earlier glass that is `spent` gives its memory to the new one. */
  glass(spent?: Glass): Glass {
    const canvas = spent && "pixels" in spent ? spent.pixels : undefined;
    const glass = glassOf(this.#chips, this.#backlight, canvas);
    return this.#backlightColor ? { ...glass, backlightColor: this.#backlightColor } : glass;
  }

  /** Every setting, with its default, its value now and who wrote it. */
  registers(): Register[] {
    return this.#chips.flatMap(registersOf);
  }

  /** Each field that keeps a condition from holding, in words. */
  unmet(condition: Condition | undefined): string[] {
    return this.#chips.flatMap(({ parts }) => parts.fields.unmet(condition));
  }

  /** The settings that keep what is drawn now from showing as it should. */
  distortions(): Distortion[] {
    return this.#chips[0].machine.distortions?.() ?? [];
  }

  /** Tells `onWire` how the BUSY pin has changed, up to a time. */
  #showBusy(timeNs: number): void {
    const { onWire, board } = this.setup;
    const pin = this.#chips[0].machine.busyPin;
    if (pin === undefined || onWire === undefined || board.isAsDescribed) return;
    this.#monitor.nowNs = timeNs;
    const { level, lastsNs } = pin.read();
    if (level !== this.#busy?.level) {
      onWire({ kind: "busy", timeNs: Math.min(timeNs, this.#busy?.untilNs ?? 0), level });
    }
    this.#busy = { level, untilNs: timeNs + lastsNs };
  }

  #setBacklight(on: boolean): void {
    if (on !== this.#backlight) this.#monitor.record({ kind: "backlight", timeNs: this.nowNs, on });
    this.#backlight = on;
  }
}
