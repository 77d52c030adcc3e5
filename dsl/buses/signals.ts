/** Each signal, with the other names that datasheets and boards print for it. */
const SPELLINGS = {
  VSS: "GND GROUND 0V",
  VDD: "VCC VIN IOVCC VDDI VDDIO 5V 3V3",
  VCI: "",
  VO: "V0 VLCD CONTRAST",
  VEE: "VOUT",
  "LED+": "A LEDA BLA BL+ ANODE",
  "LED-": "K LEDK BL- CATHODE",
  BACKLIGHT: "BL BLK LED LITE LIGHT",
  NC: "",
  OTHER: "",
  RS: "DC DCX A0 DI CD",
  RW: "",
  E: "EN E1 EN1 ENABLE",
  E2: "EN2",
  CS: "CSB CSX NCS SS CE SCE LAT LATCH",
  WR: "WRB WRX NWR",
  RD: "RDB RDX NRD",
  RESET: "RST RES RESB RESX RSTB NRST NRESET XRESET",
  BUSY: "BUSYN BSY",
  SCL: "SCK SCLK CLK",
  SDA: "MOSI SI SID SDI SDIN DIN DAT",
  SDO: "MISO SO SOD DOUT",
} as const;

const DATA_LINES = 16;

/** What a pin carries. SCL and SDA are the clock and the data input of either serial bus. */
export type Signal = keyof typeof SPELLINGS | `DB${number}`;

/** `count` data lines, from `first` upwards. */
export function dataLines(first: number, count: number): Signal[] {
  return Array.from({ length: count }, (_, index): Signal => `DB${first + index}`);
}

const NAMED = Object.keys(SPELLINGS) as (keyof typeof SPELLINGS)[];

/** Every signal, by its own name. */
export const SIGNALS: readonly Signal[] = [...NAMED, ...dataLines(0, DATA_LINES)];

/** Every name that a signal is known by. */
export const PRINTED_NAMES: readonly string[] = [
  ...SIGNALS,
  ...Object.values(SPELLINGS).flatMap((names) => names.match(/\S+/g) ?? []),
];

/** The signal that a printed name stands for, whatever its case and its marks for "active low". */
export function signalOf(printed: string): Signal | undefined {
  const name = printed.normalize("NFKC").toUpperCase().replace(/[\s/_().#~!]/g, "");
  const line = /^DB?(\d\d?)$/.exec(name)?.[1];
  if (line !== undefined) return Number(line) < DATA_LINES ? `DB${Number(line)}` : undefined;
  if (name === "") return undefined;
  return NAMED.find((signal) => signal === name || SPELLINGS[signal].split(" ").includes(name));
}

/** Whether a printed name says "active low", as /BLK, ~BLK, !BLK, BLK#, BLK_N and nBLK do. */
export function isMarkedLow(printed: string): boolean {
  return /^\(?[/~!#]|^n[A-Z]|([/#]|_[Nn])\)?$/.test(printed.normalize("NFKC").trim());
}
