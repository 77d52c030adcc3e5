import type { Board, BoardPin } from "../../compiler/plan/board.ts";
import type { BusPlan, I8080Plan, ParallelPlan } from "../../compiler/plan/bus.ts";
import type { Plan } from "../../compiler/plan/plan.ts";
import { flagsOf } from "../shared/flags.ts";

/** One argument of `Display(...)`. */
export interface Parameter {
  name: string;
  type: string;
  /** Its default value. */
  preset?: string;
  /** Pins are passed by keyword. These are their GPIO numbers in the example program, if wired. */
  pins?: BoardPin[];
  /** True where the display keeps it, and the bus does not. */
  isOwn?: true;
}

/** How the constructor takes one kind of bus. */
interface Wiring<Bus> {
  parameters(bus: Bus, plan: Plan): Parameter[];
  /** What they do not say by their names. */
  advice(bus: Bus): string;
}

const RS = pin("rs", 22);
const CS = { ...pin("cs", 17), type: "Pin | None" };
const NO_CS = { ...CS, preset: "None", pins: [] };

const ON_I2C: Wiring<BusPlan> = {
  parameters: () => [
    { name: "i2c", type: "I2C" },
    { name: "address", type: "int", preset: "I2C_ADDRESS" },
  ],
  advice: () => "i2c must run at I2C_CLOCK_HZ or slower.",
};

const SPI = { name: "spi", type: "SPI" };
const BAUDRATE = { name: "baudrate", type: "int | None", preset: "None" };
const SETS_SPI = "The driver sets spi's mode and clock, at most baudrate.";

const WIRINGS: Record<BusPlan["kind"], Wiring<BusPlan>> = {
  i2c: ON_I2C,
  pcf8574: ON_I2C,
  mcp230xx: ON_I2C,
  "74hc595": {
    parameters: () => [SPI, pin("cs", 17), BAUDRATE],
    advice: () => `${SETS_SPI} cs is the latch.`,
  },
  spi3: { parameters: () => [SPI, pin("cs", 17), BAUDRATE], advice: () => SETS_SPI },
  spi: {
    parameters: (_, plan) => [SPI, plan.hasChipSelect ? CS : NO_CS, RS, BAUDRATE],
    advice: () => `${SETS_SPI} cs is None if not wired.`,
  },
  parallel: {
    parameters: (bus: ParallelPlan, plan) => [
      RS,
      pin("e", 16),
      dataPins(bus.width),
      ...bus.reads ? [pin("rw", 18)] : [],
      ...flagsOf(plan).TWO_CHIPS ? [pin("e2", 19)] : [],
    ],
    advice: (bus: ParallelPlan) => `data lists DB${8 - bus.width} to DB7.`,
  },
  i8080: {
    parameters: (bus: I8080Plan, plan) => [
      RS,
      pin("wr", 16),
      dataPins(bus.width),
      plan.hasChipSelect ? { ...CS, preset: "None" } : NO_CS,
      bus.read ? pin("rd", 18) : { ...pin("rd", 18), type: "Pin | None", preset: "None" },
    ],
    advice: (bus: I8080Plan) =>
      `data lists DB0 to DB${bus.width - 1}. Leave out cs if it is tied low${
        bus.read ? "" : ", rd if high"
      }.`,
  },
};

/** The constructor's arguments, in order. */
export function parametersOf(plan: Plan): Parameter[] {
  const own: Parameter[] = [];
  if (plan.family.kind === "epaper") {
    own.push({ ...pin("reset", 20), isOwn: true }, { ...pin("busy", 21), isOwn: true });
  }
  if (plan.reset) own.push({ ...pin("reset", 20), type: "Pin | None", isOwn: true });
  if (plan.hasBacklightPin) own.push({ ...pin("backlight", 21), type: "Pin | None", isOwn: true });
  if (plan.reset) own.push({ name: "shares_reset", type: "bool", preset: "False", isOwn: true });
  const { board, bus } = plan;
  const all = [...WIRINGS[bus.kind].parameters(bus, plan), ...own];
  return board ? all.map((parameter) => onBoard(board, parameter)) : all;
}

/** The same argument with the board's pins, or with none if the board has not wired it. */
function onBoard({ pins }: Board, parameter: Parameter): Parameter {
  const { name, pins: usual } = parameter;
  if (usual === undefined) return parameter;
  // Four data lines are DB4 to DB7.
  const first = usual.length === 4 ? 4 : 0;
  const signals = name === "data" ? usual.map((_, at) => `DB${first + at}`) : [name.toUpperCase()];
  return { ...parameter, pins: signals.flatMap((signal) => pins[signal] ?? []) };
}

/** What the constructor's arguments do not say by their names. */
export function wiringAdvice(bus: BusPlan): string {
  return WIRINGS[bus.kind].advice(bus);
}

function pin(name: string, number: number): Parameter {
  return { name, type: "Pin", pins: [number] };
}

function dataPins(width: number): Parameter {
  return { name: "data", type: "list[Pin]", pins: [...Array(width).keys()] };
}
