/** What the ports for vendors' SDKs share: the wiring struct, its checks, and the buses on plain pins. */
import type { Plan } from "../../../compiler/plan/plan.ts";
import { driverFiles } from "../../c/driver_files.ts";
import { renderC } from "../../c/render_c.ts";
import hello from "../../c/runtime/common/hello.c" with { type: "text" };
import { type PortBus, portBusOf } from "../../shared/port_bus.ts";
import type { GeneratedFile } from "../../target.ts";
import i2cScan from "./runtime/i2c_scan.c" with { type: "text" };
import plain8080 from "./runtime/i8080.c" with { type: "text" };
import parallel from "./runtime/parallel.c" with { type: "text" };
import source from "./runtime/port.c" with { type: "text" };
import header from "./runtime/port.h" with { type: "text" };
import { type Signal, signalsOf } from "./signals_of.ts";

/** One SDK's part of a port. In its fixed code, `lcd_sdk` stands for `<name>_<stem>`. */
export interface Sdk {
  stem: string;
  /** As in "the STM32 port". */
  title: string;
  /** The C type of a pin. */
  pinType: string;
  /** For first programs: a pin for each signal in turn, as C. */
  examplePins: readonly string[];
  /** What stands for an optional pin that is not wired. */
  noPin: string;
  /** The port sets up the I2C or SPI unit too, so the wiring has its pins. */
  routesUnit?: true;
  pieces: {
    /** The header's includes and its own definitions. */
    types: string;
    /** Fields of the wiring, and of the open port. */
    wiring: string;
    state: string;
    /** The source's includes, `lcd_port_delay_us`, `start_clock` and the waits below 1 us. */
    time: string;
    /** `is_wired`, `is_same_pin`, `fault_of`, and the functions that set and read a pin. */
    pins: string;
    /** Each has `open_bus`, `close_bus` and the bus's port functions. I2C also has `probe`. */
    i2c: string;
    spi: string;
    /** In place of the shared one, for an SDK that can set several pins at once. */
    i8080?: string;
    /** What one of those inserts. */
    dma?: string;
  };
  /** Text that those pieces insert. */
  generated?: Record<string, string>;
}

/** The driver, and the port's header and source. */
export function sdkFiles(plan: Plan, sdk: Sdk): GeneratedFile[] {
  const stem = `${plan.name}_${sdk.stem}`;
  return [
    ...driverFiles(plan, sdk.stem),
    { path: `${stem}.h`, content: alignComments(renderForSdk(header, plan, sdk)) },
    { path: `${stem}.c`, content: renderForSdk(source, plan, sdk) },
  ];
}

/** Renders fixed code of a port. A first program may insert `example_pins` and `hello`. */
export function renderForSdk(template: string, plan: Plan, sdk: Sdk): string {
  const { bus } = plan;
  const { i2c, spi, i8080 = plain8080 } = sdk.pieces;
  const signals = signalsOf(plan, sdk.routesUnit);
  const buses: Record<PortBus, string> = { parallel, i2c, spi, i8080 };
  return renderC(template, plan, {
    flags: {
      PINS: signals.length > 0,
      // In modes 1 and 3 a chip samples on the edge that takes the clock to its idle level.
      IDLE_EDGE: "mode" in bus && bus.mode % 2 === 1,
    },
    pieces: { ...sdk.pieces, bus: buses[portBusOf(bus)], i2c_scan: i2cScan, hello },
    generated: {
      ...sdk.generated,
      pin_fields: pinFields(signals, sdk.pinType.replace("lcd", () => plan.name)),
      signal_rows: signals.map(signalRow).join("\n"),
      example_pins: examplePins(plan, sdk),
    },
    rewrite: (line) =>
      line.replaceAll("lcd_sdk", `lcd_${sdk.stem}`)
        .replaceAll("LCD_SDK", `LCD_${sdk.stem.toUpperCase()}`)
        .replaceAll("SDK_TITLE", sdk.title),
  });
}

/** Lines up the comments of each struct's fields, which come from several pieces. */
function alignComments(header: string): string {
  const commented = /^( +\S.*;) (\/\* .*)$/gm;
  return header.replace(/^typedef struct \{\n[^}]*/gm, (fields) => {
    const width = Math.max(...[...fields.matchAll(commented)].map(([, field]) => field!.length));
    return fields.replace(commented, (_, field, comment) => `${field.padEnd(width)} ${comment}`);
  });
}

function isData({ field }: Signal): boolean {
  return field.startsWith("data");
}

function pinFields(signals: Signal[], type: string): string {
  const width = signals.filter(isData).length;
  return signals.flatMap((signal) => {
    if (signal.field === "data[0]") {
      return `${type} data[${width}]; /* from ${width === 4 ? "DB4" : "DB0"} up */`;
    }
    const notes = [signal.isOptional && "optional", signal.note].filter(Boolean).join("; ");
    return isData(signal) ? [] : `${type} ${signal.field};${notes && ` /* ${notes} */`}`;
  }).join("\n");
}

function signalRow({ field, isOptional }: Signal): string {
  return `{"${field}", wiring->${field}, ${isOptional}},`;
}

function examplePins(plan: Plan, { stem, noPin, examplePins, routesUnit }: Sdk): string {
  const signals = signalsOf(plan, routesUnit);
  const none = noPin.replace("LCD_SDK", `${plan.name}_${stem}`.toUpperCase());
  const pins = signals.map(({ field }, at) => {
    return field === "cs" && !plan.hasChipSelect ? none : examplePins[at];
  });
  const data = pins.filter((_, at) => isData(signals[at]!));
  const rows = data.flatMap((_, at) => at % 4 === 0 ? [data.slice(at, at + 4).join(", ")] : []);
  return signals.flatMap((signal, at) => {
    if (signal.field === "data[0]") return `.data = {${rows.join(",\n         ")}},`;
    return isData(signal) ? [] : `.${signal.field} = ${pins[at]},`;
  }).join("\n");
}
