import { hex } from "../../dsl/figures.ts";
import type { Monitor } from "../monitor/monitor.ts";
import { type BoardBus, type Setup, sideStart } from "../setup.ts";
import { BackpackLines, backpackWiring, hasLight } from "./backpack.ts";
import type { Bus, FrontEnd, Wiring } from "./bus.ts";
import { i2cBoardBus, I2cBus, type I2cDevice } from "./i2c_bus.ts";

type Kind = "mcp23008" | "mcp23017";
type McpBus = Extract<BoardBus, { kind: Kind }>;

const ADDRESSES = Array.from({ length: 8 }, (_, straps) => 0x20 + straps);

/** The limits of the two expanders. Their 1.7 MHz needs I2C's high-speed mode, which no port has. */
export const MCP_RATINGS: Record<Kind, I2cDevice["rating"]> = {
  mcp23008: {
    clock: 400_000,
    addresses: ADDRESSES,
    source: { standing: "chip", text: "MCP23008, DS20001919G, pp.1, 5-8" },
  },
  mcp23017: {
    clock: 400_000,
    addresses: ADDRESSES,
    source: { standing: "chip", text: "MCP23017, DS20001952C, pp.1, 12-17" },
  },
};

/** The registers of a port, in the order of their addresses. */
const NAMES = [
  ...["IODIR", "IPOL", "GPINTEN", "DEFVAL", "INTCON", "IOCON"],
  ...["GPPU", "INTF", "INTCAP", "GPIO", "OLAT"],
] as const;

const [BANK, SEQOP] = [0x80, 0x20];

/** Where port B's registers start while BANK is set. */
const SECOND_BANK = 0x10;

/** An MCP23008 or MCP23017. The first byte of a write points to a register. */
class Expander implements I2cDevice {
  readonly rating: I2cDevice["rating"];
  readonly #ports: number;
  readonly #enables: number;
  readonly #lines: BackpackLines;
  readonly #monitor: Monitor;
  /** Port B is in the high byte. IOCON is one register for both. */
  readonly #values: Record<string, number>;
  #pointer = 0;

  constructor(bus: McpBus, wiring: Wiring) {
    const { e, e2 = e } = bus.pins;
    this.rating = MCP_RATINGS[bus.kind];
    this.#ports = bus.kind === "mcp23017" ? 2 : 1;
    this.#enables = 1 << e | 1 << e2;
    this.#lines = new BackpackLines(bus, wiring, false);
    this.#monitor = wiring.chips[0].parts.monitor;
    this.#values = firstValues(bus, this.#enables, wiring.setup);
  }

  take(value: number, index: number): void {
    if (index === 0) return void (this.#pointer = value);
    const register = this.#register();
    this.#monitor.check(
      { rule: "bus-framing", expected: "a register of the expander", source: this.rating.source },
      register === undefined && hex(this.#pointer),
    );
    if (register) {
      this.#write(register.name === "GPIO" ? "OLAT" : register.name, register.shift, value);
    }
    this.#advance();
  }

  output(): number {
    const register = this.#register();
    this.#advance();
    if (register === undefined) return 0;
    const { IODIR = 0, OLAT = 0, GPPU = 0, IPOL = 0 } = this.#values;
    const pins = OLAT & ~IODIR | (GPPU ^ IPOL) & IODIR;
    const value = register.name === "GPIO" ? pins : this.#values[register.name] ?? 0;
    return value >> register.shift & 0xFF;
  }

  excuse(): void {
    this.#lines.module.excuse();
  }

  /** The ports' registers alternate, as they do on an MCP23017 until BANK is set. */
  get #isPaired(): boolean {
    return this.#ports === 2 && !(this.#values.IOCON! & BANK);
  }

  #register(): { name: string; shift: number } | undefined {
    const pointer = this.#pointer;
    const [index, port] = this.#isPaired
      ? [pointer >> 1, pointer & 1]
      : [pointer % SECOND_BANK, Math.floor(pointer / SECOND_BANK)];
    const name = NAMES[index];
    if (name === undefined || port >= this.#ports) return undefined;
    return { name, shift: name === "IOCON" ? 0 : 8 * port };
  }

  #advance(): void {
    if (this.#values.IOCON! & SEQOP) {
      if (this.#isPaired) this.#pointer ^= 1;
      return;
    }
    const end = NAMES.length + (this.#isPaired ? NAMES.length : (this.#ports - 1) * SECOND_BANK);
    this.#pointer = (this.#pointer + 1) % end;
  }

  #write(name: string, shift: number, value: number): void {
    const values = this.#values;
    const before = values[name] ?? 0;
    values[name] = before & ~(0xFF << shift) | value << shift;
    if (name !== "OLAT" && name !== "IODIR") return;
    const { OLAT = 0, IODIR = 0 } = values;
    if (name === "OLAT" && OLAT & ~before & this.#enables) {
      this.#monitor.check(
        { rule: "bus-mode", expected: "E made an output in IODIR", source: this.rating.source },
        (OLAT & IODIR & this.#enables) !== 0 && "a pulse on an input",
      );
    }
    this.#lines.drive(OLAT, IODIR);
  }
}

function firstValues(
  { pins, backlightActiveLow }: McpBus,
  enables: number,
  setup: Setup,
): Record<string, number> {
  const start = sideStart(setup);
  if (start === "fresh") return { IODIR: 0xFFFF, IOCON: 0, OLAT: 0 };
  if (start === "disturbed") {
    // Seeds in a row go through the four ways to address the registers.
    const { seed = 0 } = setup;
    const IOCON = (seed & 1 ? BANK : 0) | (seed & 2 ? SEQOP : 0);
    const IODIR = seed % 3 === 0 ? 0 : 0xFFFF;
    return { IOCON, IODIR, OLAT: 0xFFFF & ~enables | enables & IODIR };
  }
  // Byte mode serves a driver that streams, and one that writes a port or a pair at a time.
  const light = (pins.colors ?? [pins.backlight])
    .reduce<number>((mask, pin) => pin === undefined ? mask : mask | 1 << pin, 0);
  return { IODIR: 0, IOCON: SEQOP, OLAT: backlightActiveLow ? 0 : light };
}

const common = {
  connect: (bus: McpBus, wiring: Wiring): Bus =>
    new I2cBus(new Expander(bus, wiring), wiring.chips[0].parts.monitor, bus),
  startsDark: (bus: McpBus): boolean | undefined => hasLight(bus) || undefined,
};

/** A 4-bit parallel bus behind an MCP23008, whose pins are inputs at power-on. */
export const mcp23008FrontEnd: FrontEnd<"mcp23008"> = {
  boardBus: (bus) => ({ kind: bus.kind, ...i2cBoardBus(bus), ...backpackWiring(bus) }),
  ...common,
};

/** The same behind an MCP23017. */
export const mcp23017FrontEnd: FrontEnd<"mcp23017"> = {
  boardBus: (bus) => ({ kind: bus.kind, ...i2cBoardBus(bus), ...backpackWiring(bus) }),
  ...common,
};
