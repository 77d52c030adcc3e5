import { hex } from "../../../dsl/figures.ts";
import type { I2cDevice } from "../../../simulator/buses/i2c_bus.ts";
import type { Outcome } from "../../../simulator/monitor/outcome.ts";
import { LINE } from "../../waveform/lines.ts";
import { ClockMeter } from "./clock_meter.ts";
import { BEGINS_INSIDE, type Decoder, ENDS_INSIDE, type Frames, type Listener } from "./decoder.ts";
import type { Sample } from "../files/recording.ts";

const { SCL, SDA } = LINE;
/** A driver that frees the bus sends nine clocks with no start. More are a start that was missed. */
const STARTLESS = 18;

/** Passes on what the module acknowledged. Other devices may share the bus. */
export class I2cDecoder implements Decoder {
  readonly frames: Frames = { all: 0, broken: 0 };
  readonly #meter: ClockMeter;
  /** For each other address that was called, whether anything answered. */
  readonly #others = new Map<number, boolean>();
  #state: "unknown" | "idle" | "address" | "write" | "read" | "refused" | "other" = "unknown";
  #bits = 0;
  #count = 0;
  #firstClockNs = 0;
  #beganInside = false;
  #wasCalled = false;
  #reached = false;

  constructor(
    readonly address: number,
    readonly rating: I2cDevice["rating"],
    periodNs: number,
    readonly listener: Listener,
    /** The address of the module's backlight chip, if it has one. */
    readonly lightAddress?: number,
  ) {
    this.#meter = new ClockMeter(rating.clock, periodNs);
  }

  take({ timeNs, levels }: Sample, before: number): void {
    if (levels & before & SCL && (levels ^ before) & SDA) {
      if (this.#state === "write" || this.#state === "read") {
        this.listener.feed({ kind: "i2c_stop", timeNs });
      }
      this.#countFrame();
      this.#state = levels & SDA ? "idle" : "address";
      this.#bits = this.#count = 0;
    } else if (levels & ~before & SCL && this.#state !== "idle") {
      // A bus that is being powered rises once.
      if (this.#state === "unknown") this.#beganInside = ++this.#count > 1;
      else this.#clock(timeNs, levels & SDA ? 1 : 0);
    } else if (levels & ~before & SCL && ++this.#count === STARTLESS) {
      this.frames.all++;
      this.frames.broken++;
    }
  }

  outcomes(): Outcome[] {
    const outcomes = this.#meter.outcomes();
    if (this.#reached || this.#others.size === 0) return outcomes;
    const answering = [...this.#others].filter(([, answers]) => answers).map(([other]) => other);
    if (this.#wasCalled && answering.length === 0) return outcomes;
    const called = [...this.#others.keys()];
    const list = (all: number[]): string => all.slice(0, 4).map(hex).join(", ");
    const isShifted = called.includes(this.address << 1 & 0x7F) ||
      called.includes(this.address >> 1);
    const actual = answering.length > 0
      ? `an answer only at ${list(answering)}; if that is the display, set \`bus.address\``
      : `${list(called)}, which nothing acknowledges` +
        (isShifted ? "; the address is shifted by one bit" : "");
    const expected = `address ${hex(this.address)}`;
    return [{ rule: "bus-address", status: "fail", source: this.rating.source, expected, actual }];
  }

  notes(): string[] {
    const { size } = this.#others;
    const others = `Calls to ${size} other I2C address${size > 1 ? "es" : ""} are left out.`;
    return [
      ...this.#beganInside ? [BEGINS_INSIDE] : [],
      ...this.#state === "idle" || this.#state === "unknown" ? [] : [ENDS_INSIDE],
      ...this.#reached && size > 0 ? [others] : [],
    ];
  }

  /** A start or a stop takes one clock beyond whole bytes. A stop straight after a start has none. */
  #countFrame(): void {
    if (this.#state === "unknown" || this.#state === "idle") return;
    this.frames.all++;
    if (this.#count > 1 || (this.#count === 0 && this.#state !== "address")) this.frames.broken++;
  }

  #clock(timeNs: number, bit: number): void {
    if (this.#count === 0) this.#firstClockNs = timeNs;
    this.#bits = this.#bits << 1 | bit;
    if (++this.#count < 9) return;
    const [value, acknowledged] = [this.#bits >> 1, bit === 0];
    this.#bits = this.#count = 0;
    if (this.#state === "address") this.#call(timeNs, value, acknowledged);
    else if (this.#state === "refused") {
      this.#refuse("bus-address", `an acknowledge at ${hex(this.address)} before data`, timeNs);
    } else if (this.#state !== "write") return;
    else if (acknowledged) this.listener.feed({ kind: "i2c_byte", timeNs, value });
    else this.#refuse("bus-framing", "an acknowledge of each byte", timeNs);
  }

  #call(timeNs: number, value: number, acknowledged: boolean): void {
    const [address, read] = [value >> 1, (value & 1) === 1];
    this.#state = "other";
    this.#wasCalled ||= address === this.address;
    if (address === this.lightAddress && acknowledged) this.#start(timeNs, address, read);
    else if (address !== this.address) this.#others.set(address, acknowledged);
    else if (!acknowledged) {
      const expected = `an acknowledge at ${hex(address)}`;
      this.#state = "refused";
      if (this.#reached) this.#refuse("bus-address", `${expected} each time`, timeNs);
      // A driver may call until the module has powered up.
      else this.#refuse("bus-address", expected, timeNs, false);
    } else {
      this.#reached = true;
      this.#start(timeNs, address, read);
    }
  }

  #start(timeNs: number, address: number, read: boolean): void {
    this.#state = read ? "read" : "write";
    const clockHz = this.#meter.measure(8, timeNs - this.#firstClockNs);
    this.listener.feed({ kind: "i2c_start", timeNs, address, read, clockHz });
  }

  #refuse(rule: Outcome["rule"], expected: string, timeNs: number, harm?: false): void {
    const { source } = this.rating;
    this.listener.report({ rule, status: "fail", source, expected, actual: "none", timeNs, harm });
  }
}
