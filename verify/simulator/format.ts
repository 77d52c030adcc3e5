/** Figures as datasheets print them. */

function scaled(value: number, units: string[]): string {
  const step = Math.min(units.length - 1, Math.floor(Math.log10(Math.max(1, value)) / 3));
  return `${Number((value / 1000 ** step).toFixed(3))} ${units[step]}`;
}

/** Such as "1.52 ms". */
export function formatTime(ns: number): string {
  return scaled(ns, ["ns", "us", "ms", "s"]);
}

/** Such as "400 kHz". */
export function formatFrequency(hz: number): string {
  return scaled(hz, ["Hz", "kHz", "MHz"]);
}
