/** A frequency as a datasheet prints it, such as "400 kHz". */
export function formatFrequency(hertz: number): string {
  if (hertz >= 1e6) return `${hertz / 1e6} MHz`;
  return hertz >= 1e3 ? `${hertz / 1e3} kHz` : `${hertz} Hz`;
}
