import { type LightColor, WHITE_LIGHT } from "../common/backlight_color.ts";
import { Link } from "../common/link.ts";

declare const MAX_STATES: number, PADDING: number;
declare const WIRE_RS: number, WIRE_RW: number, WIRE_E: number, FIRST_CHIP: number;
declare const WIRE_DATA: number, NIBBLE_SHIFT: number, NIBBLE_LEVELS: number[];
declare const WIRE_BACKLIGHT: number, LIGHT_ON: number, LIGHT_OFF: number;
declare const PARKED_LEVELS: number, COMMAND_WAIT_US: number, DATA_WAIT_US: number;
declare const REG_IOCON: number, REG_IODIR: number, REG_OLAT: number;
declare const BYTE_MODE: number, SPARE_PINS: number, OTHER_SPARE_PINS: number;
declare const REG_BANKED_IOCON: number, REG_OTHER_IODIR: number;
declare const OTHER_LIGHT_ON: number, OTHER_LIGHT_OFF: number;
declare const WIRE_RED: number, WIRE_GREEN: number, WIRE_BLUE: number;

/** E high and E low, and before them the levels of a new RS. */
const NIBBLE_STATES = 3;

/** A 4-bit parallel bus behind a backpack, which sets all its pins at once. */
export class Bus extends Link {
  // #if WITH_TWO_CHIPS
  /** The enable pins in use. */
  chips = FIRST_CHIP;
  // #endif
  /** RS, R/W and the backlight, as the expander holds them. */
  #levels = 0;
  // #if WITH_TWO_PORTS
  /** The backlight, on the expander's other port. */
  #otherLevels = 0;
  // #endif
  // #if WITH_BACKLIGHT_COLOR
  /** Red, green and blue, while the backlight is on. */
  color: LightColor = WHITE_LIGHT;
  isLit = true;
  // #endif
  /** Levels that wait to go out in one transaction. */
  readonly #frame: number[] = [];

  // #if WITH_MCP230XX
  /**
   * The expander powers up with inputs, and an earlier program may have left it
   * in any mode. The levels go first, so that E is low as it becomes an output.
   */
  // #elif WITH_SPI
  /** The register powers up with any levels. */
  // #else
  /** The expander powers up with every pin high. E must fall first. */
  // #endif
  open(): void {
    // #if WITH_TWO_PORTS
    this.#write([REG_BANKED_IOCON, 0]);
    // #endif
    // #if WITH_MCP230XX
    this.#write([REG_IOCON, BYTE_MODE]);
    // #endif
    // #if WITH_PCF8574
    this.#levels = PARKED_LEVELS | (this.#levels & WIRE_BACKLIGHT);
    // #else
    this.#levels &= WIRE_BACKLIGHT;
    // #endif
    this.#transmit([this.#levels]);
    // #if WITH_MCP230XX
    this.#write([REG_IODIR, SPARE_PINS]);
    // #endif
    // #if WITH_TWO_PORTS
    this.#write([REG_OTHER_IODIR, OTHER_SPARE_PINS]);
    // #endif
  }

  /** One lone write cycle, for a controller that may be out of step. */
  sync(nibble: number): void {
    this.#queueNibble(0, nibble);
    this.#flush();
  }

  sendUnit(isData: boolean, byte: number): void {
    this.#queueByte(isData ? WIRE_RS : 0, byte);
    this.#flush();
    // #if WITH_PACING
    this.waitUs(isData ? DATA_WAIT_US : COMMAND_WAIT_US);
    // #endif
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
    // #if WITH_BACKLIGHT_COLOR
    // A pin cannot dim, so any level above 0 lights it.
    const [red, green, blue] = on ? this.color : [];
    const lit = (red ? WIRE_RED : 0) | (green ? WIRE_GREEN : 0) |
      (blue ? WIRE_BLUE : 0);
    this.#levels |= LIGHT_OFF ^ (lit & 0xFF);
    this.#otherLevels = OTHER_LIGHT_OFF ^ (lit >> 8);
    this.isLit = on;
    // #else
    this.#levels |= on ? LIGHT_ON : LIGHT_OFF;
    // #if WITH_TWO_PORTS
    this.#otherLevels = on ? OTHER_LIGHT_ON : OTHER_LIGHT_OFF;
    // #endif
    // #endif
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
      if (this.#frame.length === MAX_STATES) this.#flush();
      this.#frame.push(this.#levels);
    }
    // #endif
  }

  /** One write cycle. A new RS goes out alone, to settle before E rises. */
  #queueNibble(rs: number, nibble: number): void {
    if (this.#frame.length > MAX_STATES - NIBBLE_STATES) this.#flush();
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
    // #if WITH_TWO_PORTS
    // The bytes go to the latches of the two ports in turn.
    const pairs = frame.flatMap((levels) => [levels, this.#otherLevels]);
    this.#write([REG_OLAT, ...pairs]);
    // #elif WITH_MCP230XX
    this.#write([REG_OLAT, ...frame]);
    // #elif WITH_SPI
    // A transfer for each state, which the 74HC595 shows as CS rises.
    for (const levels of frame) {
      this.plan(() => this.port.spiWrite(false, Uint8Array.of(levels)));
    }
    // #else
    this.plan(() => this.port.i2cWrite(this.address, new Uint8Array(frame)));
    // #endif
  }

  #write(packet: number[]): void {
    this.plan(() => this.port.i2cWrite(this.address, new Uint8Array(packet)));
  }
}
