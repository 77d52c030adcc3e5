import type { Simulator } from "../../simulator/simulator.ts";
import { attachI8080, attachParallel, attachSidePins } from "../simulation/attach_pins.ts";
import { Pico } from "./chip.ts";
import { I2cBus } from "./i2c_bus.ts";
import { SpiBus } from "./spi_bus.ts";

/** The fields of a port's wiring, with GPIO numbers. A pin that is not wired is left out. */
export type Wiring = Record<string, number | number[]>;

/** The wiring in a program's first initialiser of one. */
export function wiringIn(program: string): Wiring {
  const [, fields = ""] = /_wiring_t \w+ = \{(.*?)\};/s.exec(program) ?? [];
  const pins = [...fields.matchAll(/\.(\w+) = (\d+|\{[^}]*\})/g)];
  return Object.fromEntries(
    pins.map(([, field, value]) => [field, JSON.parse(value!.replace("{", "[").replace("}", "]"))]),
  );
}

/** A Pico with modules on its pins. */
export class Board {
  readonly chip: Pico;
  spi?: SpiBus;
  i2c?: I2cBus;

  constructor(image: Uint8Array) {
    this.chip = new Pico(image);
  }

  /** Lays the wires, with a module at their end or with none. All on one bus share its unit. */
  connect(wiring: Wiring, simulator?: Simulator): void {
    const { chip } = this;
    const { data = [], sda, scl, sck, mosi, ...others } = wiring;
    if (sda !== undefined) this.i2c ??= new I2cBus(chip, Number(sda), Number(scl));
    if (sck !== undefined) this.spi ??= new SpiBus(chip, Number(sck), Number(mosi));
    if (simulator === undefined) return;

    const pins = Object.fromEntries([
      ...Object.entries(others).map(([field, pin]) => [field.toUpperCase(), String(pin)]),
      ...[data].flat().map((pin, bit) => [`DB${bit}`, String(pin)]),
    ]);
    attachSidePins(chip, simulator, pins);
    if (sda !== undefined) this.i2c!.attach(simulator);
    else if (sck !== undefined) this.spi!.attach(simulator, pins);
    else {
      ("wr" in wiring ? attachI8080 : attachParallel)(chip, simulator, pins);
      chip.onRead(() => simulator.feed({ kind: "sample", timeNs: chip.nowNs }));
    }
  }
}
