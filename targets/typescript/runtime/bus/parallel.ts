import { DisplayError } from "../common/errors.ts";
import { Link } from "../common/link.ts";

declare const PIN_RS: number, PIN_RW: number, PIN_E: number, FIRST_CHIP: number;
declare const SETUP_US: number, PULSE_US: number, HOLD_US: number;
declare const COMMAND_WAIT_US: number, DATA_WAIT_US: number;
declare const BUSY_FLAG: number, POLL_LIMIT: number;

/** With no controller to pull them low, the data lines all read high. */
const NO_ANSWER = 0xFF;

/** A parallel bus, driven pin by pin. */
export class Bus extends Link {
  // #if WITH_TWO_CHIPS
  /** The enable pins in use. */
  chips = FIRST_CHIP;

  // #endif
  open(): void {
    this.#setControl(0);
  }

  /** One lone write cycle, for a controller that may be out of step. */
  sync(lines: number): void {
    this.#selectRegister(0);
    // #if WITH_BUSY_FLAG
    this.#pulseOut(0, lines, HOLD_US);
    // #else
    this.#pulseOut(0, lines, COMMAND_WAIT_US);
    // #endif
  }

  sendUnit(isData: boolean, byte: number): void {
    // #if WITH_BUSY_FLAG
    this.#awaitReady(POLL_LIMIT);
    // #endif
    const levels = isData ? PIN_RS : 0;
    this.#selectRegister(levels);
    // #if WITH_FOUR_BITS
    this.#pulseOut(levels, byte >> 4, HOLD_US);
    byte &= 0x0F;
    // #endif
    // #if WITH_BUSY_FLAG
    this.#pulseOut(levels, byte, HOLD_US);
    // #else
    this.#pulseOut(levels, byte, isData ? DATA_WAIT_US : COMMAND_WAIT_US);
    // #endif
  }

  receive(isData: boolean, use: (byte: number) => void): void {
    // #if WITH_BUSY_FLAG
    if (isData) this.#awaitReady(POLL_LIMIT);
    // #endif
    this.#sampleRegister(isData, use);
    // #if !WITH_BUSY_FLAG
    if (isData) this.waitUs(DATA_WAIT_US);
    // #endif
  }

  /** Fails unless a display is there. */
  probe(): void {
    this.#sampleRegister(false, (status) => {
      if (status !== NO_ANSWER) return;
      throw new DisplayError("timeout", "no controller answers");
    });
  }

  #awaitReady(pollsLeft: number): void {
    this.#sampleRegister(false, (status) => {
      if (!(status & BUSY_FLAG)) return;
      if (pollsLeft <= 1) {
        throw new DisplayError("timeout", "the controller stays busy");
      }
      this.#awaitReady(pollsLeft - 1);
    });
  }

  #sampleRegister(isData: boolean, use: (byte: number) => void): void {
    const levels = isData ? PIN_RW | PIN_RS : PIN_RW;
    let byte = 0;
    this.plan(() => this.port.releaseData());
    this.#selectRegister(levels);
    // #if WITH_FOUR_BITS
    this.#pulseIn(levels, (high) => byte = (high & 0x0F) << 4);
    this.#pulseIn(levels, (low) => byte |= low & 0x0F);
    // #else
    this.#pulseIn(levels, (value) => byte = value);
    // #endif
    this.plan(() => use(byte));
  }

  /** Sets the control pins, and lets them settle before E may rise. */
  #selectRegister(levels: number): void {
    this.#setControl(levels);
    this.waitUs(SETUP_US);
  }

  /** One write cycle. The controller takes `value` as E falls. */
  #pulseOut(levels: number, value: number, thenUs: number): void {
    this.plan(() => this.port.setData(value));
    // #if WITH_TWO_CHIPS
    this.#setControl(levels | this.chips);
    // #else
    this.#setControl(levels | PIN_E);
    // #endif
    this.waitUs(PULSE_US);
    this.#setControl(levels);
    this.waitUs(thenUs);
  }

  /** One read cycle. */
  #pulseIn(levels: number, use: (value: number) => void): void {
    this.#setControl(levels | PIN_E);
    this.waitUs(PULSE_US);
    this.planRead(() => this.port.getData(), use);
    this.#setControl(levels);
    this.waitUs(HOLD_US);
  }

  #setControl(levels: number): void {
    this.plan(() => this.port.setControl(levels));
  }
}
