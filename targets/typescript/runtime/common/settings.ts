import type { Bus } from "./any_bus.ts";

declare const SETTINGS: Record<string, SettingStep[]>;

type SettingStep = [method: "command" | "data" | "waitUs" | "waitMs", number];

/** The instructions that the program has changed since init. */
export class Settings {
  readonly #changed = new Map<string, SettingStep[]>();
  readonly #bus: Bus;

  constructor(bus: Bus) {
    this.#bus = bus;
  }

  /** Notes a new value for one step, but for the bits of `keeps`. */
  set(setting: string, at: number, unit: number, keeps = 0): void {
    const step = this.#stepsOf(setting)[at]!;
    step[1] = (step[1] & keeps) | unit;
  }

  send(setting: string): void {
    for (const [method, value] of this.#stepsOf(setting)) {
      // #if WITH_DATA_PARAMETERS
      this.#bus[method](value);
      // #else
      if (method === "data") this.#bus.data(value);
      else this.#bus[method](value);
      // #endif
    }
  }

  resend(): void {
    for (const setting of Object.keys(SETTINGS)) {
      if (this.#changed.has(setting)) this.send(setting);
    }
  }

  #stepsOf(setting: string): SettingStep[] {
    const steps = this.#changed.get(setting) ??
      SETTINGS[setting]!.map((step): SettingStep => [...step]);
    this.#changed.set(setting, steps);
    return steps;
  }
}

// #if WITH_SETTINGS
// #insert settings
// #endif
