import { Link } from "../common/link.ts";

declare const MAX_TRANSFER: number, PADDING: number;
declare const WIRE_RS: number, WIRE_RW: number, WIRE_E: number, FIRST_CHIP: number;
declare const WIRE_DATA: number, NIBBLE_SHIFT: number, NIBBLE_LEVELS: number[];
declare const WIRE_BACKLIGHT: number, LIGHT_ON: number, LIGHT_OFF: number;
declare const PARKED_LEVELS: number;

/** E high and E low, and before them the levels of a new RS. */
const NIBBLE_BYTES = 3;

/** A 4-bit parallel bus behind a PCF8574, where each byte sets all the pins. */
export class Bus extends Link {
  // #if WITH_TWO_CHIPS
  /** The enable pins in use. */
  chips = FIRST_CHIP;
  // #endif
  /** RS, R/W and the backlight, as the expander holds them. */
  #levels = 0;
  /** Levels that wait to go out in one transaction. */
  readonly #frame: number[] = [];

  /** The expander powers up with every pin high. E must fall first. */
  open(): void {
    this.#levels = PARKED_LEVELS | (this.#levels & WIRE_BACKLIGHT);
    this.#transmit([this.#levels]);
  }

  /** One lone write cycle, for a controller that may be out of step. */
  sync(nibble: number): void {
    this.#queueNibble(0, nibble);
    this.#flush();
  }

  sendUnit(isData: boolean, byte: number): void {
    this.#queueByte(isData ? WIRE_RS : 0, byte);
    this.#flush();
  }

  sendUnits(isData: boolean, bytes: ArrayLike<number>): void {
    for (const byte of Array.from(bytes)) {
      if (isData) this.#queueByte(WIRE_RS, byte);
      else this.command(byte);
    }
    this.#flush();
  }

  /** Sends a command, and data after it. */
  sendRun(command: number, bytes: ArrayLike<number>): void {
    this.#queueByte(0, command);
    this.sendUnits(true, bytes);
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
    this.planRead(() => this.port.i2cRead(this.address), (pins) => {
      // #if WITH_NIBBLE_TABLE
      use(NIBBLE_LEVELS.indexOf(pins & WIRE_DATA));
      // #else
      use((pins & WIRE_DATA) >> NIBBLE_SHIFT);
      // #endif
    });
    this.#transmit([this.#levels]);
  }

  #queueByte(rs: number, byte: number): void {
    this.#queueNibble(rs, byte >> 4);
    this.#queueNibble(rs, byte & 0x0F);
    // #if WITH_PADDING
    // Idle bytes pass the time for which the controller is busy.
    for (let idle = 0; idle < PADDING; idle++) {
      if (this.#frame.length === MAX_TRANSFER) this.#flush();
      this.#frame.push(this.#levels);
    }
    // #endif
  }

  /** One write cycle. A new RS goes out alone, to settle before E rises. */
  #queueNibble(rs: number, nibble: number): void {
    if (this.#frame.length > MAX_TRANSFER - NIBBLE_BYTES) this.#flush();
    let levels = (this.#levels & WIRE_BACKLIGHT) | rs;
    if (levels !== this.#levels) this.#frame.push(levels);
    this.#levels = levels;
    // #if WITH_NIBBLE_TABLE
    levels |= NIBBLE_LEVELS[nibble]!;
    // #else
    levels |= nibble << NIBBLE_SHIFT;
    // #endif
    // #if WITH_TWO_CHIPS
    this.#frame.push(levels | this.chips, levels);
    // #else
    this.#frame.push(levels | WIRE_E, levels);
    // #endif
  }

  #flush(): void {
    if (this.#frame.length > 0) this.#transmit(this.#frame.splice(0));
  }

  #transmit(frame: number[]): void {
    this.plan(() => this.port.i2cWrite(this.address, new Uint8Array(frame)));
  }
}
