import { Link } from "../common/link.ts";

declare const I2C_ADDRESS: number, MAX_TRANSFER: number, PADDING: number;
declare const WIRE_RS: number, WIRE_RW: number, WIRE_E: number, FIRST_CHIP: number;
declare const WIRE_DATA: number, NIBBLE_SHIFT: number, NIBBLE_LEVELS: number[];
declare const WIRE_BACKLIGHT: number, LIGHT_ON: number, LIGHT_OFF: number;
declare const PARKED_LEVELS: number;

/** A 4-bit parallel bus behind a PCF8574, where each byte sets all the pins. */
export class Bus extends Link {
  // #if WITH_TWO_CHIPS
  /** The enable pins in use. */
  chips = FIRST_CHIP;
  // #endif
  /** RS, R/W and the backlight, as the expander holds them. */
  #levels = 0;

  /** The expander powers up with every pin high. E must fall first. */
  open(): void {
    const backlight = this.#levels & WIRE_BACKLIGHT;
    this.#transmit([PARKED_LEVELS | backlight]);
    this.#levels = WIRE_RS | backlight;
  }

  /** One lone write cycle, for a controller that may be out of step. */
  sync(nibble: number): void {
    this.#transmit(this.#encodeNibble(0, nibble));
  }

  sendUnit(isData: boolean, byte: number): void {
    this.#transmit(this.#encode(isData ? WIRE_RS : 0, [byte]));
  }

  sendUnits(isData: boolean, bytes: ArrayLike<number>): void {
    if (isData) this.#transmit(this.#encode(WIRE_RS, bytes));
    else for (const byte of Array.from(bytes)) this.command(byte);
  }

  /** Sends a command, and data after it. */
  sendRun(command: number, bytes: ArrayLike<number>): void {
    const head = this.#encode(0, [command]);
    this.#transmit([...head, ...this.#encode(WIRE_RS, bytes)]);
  }

  /** A pin that the expander holds high can be pulled low: it is an input. */
  receive(isData: boolean, use: (byte: number) => void): void {
    const backlight = this.#levels & WIRE_BACKLIGHT;
    this.#levels = backlight | WIRE_DATA | WIRE_RW | (isData ? WIRE_RS : 0);
    this.#transmit([this.#levels]);
    let high = 0;
    this.#receiveNibble((nibble) => high = nibble);
    this.#receiveNibble((low) => use((high << 4) | low));
    // #if WITH_PADDING
    for (let idle = 0; idle < PADDING; idle++) this.#transmit([this.#levels]);
    // #endif
  }

  /** Sets the backlight's level in all that is sent from now on. */
  noteBacklight(on: boolean): void {
    this.#levels &= ~WIRE_BACKLIGHT;
    this.#levels |= on ? LIGHT_ON : LIGHT_OFF;
  }

  switchBacklight(on: boolean): void {
    this.noteBacklight(on);
    this.#transmit([this.#levels]);
  }

  #receiveNibble(use: (nibble: number) => void): void {
    this.#transmit([this.#levels | WIRE_E]);
    this.planRead(() => this.port.i2cRead(I2C_ADDRESS), (pins) => {
      // #if WITH_NIBBLE_TABLE
      use(NIBBLE_LEVELS.indexOf(pins & WIRE_DATA));
      // #else
      use((pins & WIRE_DATA) >> NIBBLE_SHIFT);
      // #endif
    });
    this.#transmit([this.#levels]);
  }

  #encode(rs: number, bytes: ArrayLike<number>): number[] {
    return Array.from(bytes).flatMap((byte) => [
      ...this.#encodeNibble(rs, byte >> 4),
      ...this.#encodeNibble(rs, byte & 0x0F),
      // #if WITH_PADDING
      ...new Uint8Array(PADDING).fill(this.#levels), // while it is busy
      // #endif
    ]);
  }

  /** One write cycle. A new RS goes out alone, to settle before E rises. */
  #encodeNibble(rs: number, nibble: number): number[] {
    let levels = (this.#levels & WIRE_BACKLIGHT) | rs;
    const cycle = levels === this.#levels ? [] : [levels];
    this.#levels = levels;
    // #if WITH_NIBBLE_TABLE
    levels |= NIBBLE_LEVELS[nibble]!;
    // #else
    levels |= nibble << NIBBLE_SHIFT;
    // #endif
    // #if WITH_TWO_CHIPS
    cycle.push(levels | this.chips, levels);
    // #else
    cycle.push(levels | WIRE_E, levels);
    // #endif
    return cycle;
  }

  #transmit(levels: number[]): void {
    for (let at = 0; at < levels.length; at += MAX_TRANSFER) {
      const frame = new Uint8Array(levels.slice(at, at + MAX_TRANSFER));
      this.plan(() => this.port.i2cWrite(I2C_ADDRESS, frame));
    }
  }
}
