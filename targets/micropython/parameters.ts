import type { BusPlan } from "../../compiler/plan/bus.ts";
import type { Plan } from "../../compiler/plan/plan.ts";

/** One argument of `Display(...)`. */
export interface Parameter {
  name: string;
  type: string;
  /** Its default value. */
  preset?: string;
  /** Pins are passed by keyword. These are their GPIO numbers in the example program. */
  pins?: number[];
  /** True where the display keeps it, and the bus does not. */
  isOwn?: true;
}

/** The constructor's arguments, in order. */
export function parametersOf(plan: Plan): Parameter[] {
  const own: Parameter[] = [];
  if (plan.hasReset) own.push({ ...pin("reset", 20), isOwn: true });
  if (plan.hasBacklightPin) own.push({ ...pin("backlight", 21), isOwn: true });
  return [...busParameters(plan), ...own];
}

/** What the constructor's arguments do not say by their names. */
export function wiringAdvice(bus: BusPlan): string {
  switch (bus.kind) {
    case "i2c":
    case "pcf8574":
      return "i2c must run at I2C_CLOCK_HZ or slower.";
    case "spi":
      return "Each call sets spi's clock and mode. cs is None if the module has no such pin.";
    case "parallel":
      return `data lists DB${8 - bus.width} to DB7.`;
    case "i8080":
      return `data lists DB0 to DB${bus.width - 1}. Leave out cs if it is tied low, rd if high.`;
  }
}

function busParameters({ bus, family }: Plan): Parameter[] {
  const rs = pin("rs", 22);
  const cs = { ...pin("cs", 17), type: "Pin | None" };
  switch (bus.kind) {
    case "i2c":
    case "pcf8574":
      return [{ name: "i2c", type: "I2C" }, {
        name: "address",
        type: "int",
        preset: "I2C_ADDRESS",
      }];
    case "spi":
      return [{ name: "spi", type: "SPI" }, cs, rs];
    case "parallel": {
      const parameters = [rs, pin("e", 16), dataPins(bus.width)];
      if (bus.reads) parameters.push(pin("rw", 18));
      if (family.kind === "character" && family.secondChipRow !== undefined) {
        parameters.push(pin("e2", 19));
      }
      return parameters;
    }
    case "i8080": {
      const rd = { ...pin("rd", 18), type: "Pin | None", preset: "None" };
      return [rs, pin("wr", 16), dataPins(bus.width), { ...cs, preset: "None" }, rd];
    }
  }
}

function pin(name: string, number: number): Parameter {
  return { name, type: "Pin", pins: [number] };
}

function dataPins(width: number): Parameter {
  return { name: "data", type: "list[Pin]", pins: [...Array(width).keys()] };
}
