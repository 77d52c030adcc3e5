import { type LightColor, WHITE_LIGHT } from "../common/backlight_color.ts";
import { Link } from "../common/link.ts";

declare const MAX_TRANSFER: number;
declare const CONTROL_COMMANDS: number, CONTROL_DATA: number, CONTROL_ONE_COMMAND: number;
declare const COMMAND_WAIT_US: number, DATA_WAIT_US: number;
declare const BACKLIGHT_ADDRESS: number, LED_STEPS: number, LED_REG_MODE: number;
declare const LED_REG_WAKE: number, LED_AWAKE: number, LED_WAKE_US: number;
declare const LED_REG_RED: number, LED_REG_GREEN: number, LED_REG_BLUE: number;
declare const LED_RED_ON: number, LED_GREEN_ON: number, LED_BLUE_ON: number;
declare const LED_REG_SWITCHES: number;

// #if WITH_STREAMING
/** I2C, where a control byte tells commands from data. */
// #else
/** I2C, one byte a transaction: a stream would overrun the controller. */
// #endif
export class Bus extends Link {
  // #if WITH_LED_CHIP
  /** Red, green and blue, while the backlight is on. */
  color: LightColor = WHITE_LIGHT;
  isLit = true;

  // #endif
  /** Fails unless a display is there. It gets a lone control byte. */
  probe(): void {
    this.#transmit([CONTROL_COMMANDS]);
  }

  sendUnit(isData: boolean, byte: number): void {
    this.#transmit([isData ? CONTROL_DATA : CONTROL_COMMANDS, byte]);
    // #if WITH_PACING
    this.waitUs(isData ? DATA_WAIT_US : COMMAND_WAIT_US);
    // #endif
  }

  sendUnits(isData: boolean, bytes: ArrayLike<number>): void {
    this.#sendFrames([], isData ? CONTROL_DATA : CONTROL_COMMANDS, bytes);
  }

  /** Sends a command, and data after it. */
  sendRun(command: number, bytes: ArrayLike<number>): void {
    this.#sendFrames([CONTROL_ONE_COMMAND, command], CONTROL_DATA, bytes);
  }

  // #if WITH_LED_CHIP
  /** Brings the backlight's chip from any state to the colour that is set. */
  startBacklight(): void {
    this.#writeLed(LED_REG_WAKE, LED_AWAKE);
    this.waitUs(LED_WAKE_US);
    // #if WITH_LED_CLEARING
    this.#writeLed(LED_REG_MODE, 0); // open drain, and not inverted
    // #endif
    this.switchBacklight(this.isLit);
  }

  switchBacklight(on: boolean): void {
    this.isLit = on;
    let switches = 0;
    if (on) {
      const [red, green, blue] = this.color;
      switches |= this.#setLed(LED_REG_RED, red, LED_RED_ON);
      switches |= this.#setLed(LED_REG_GREEN, green, LED_GREEN_ON);
      switches |= this.#setLed(LED_REG_BLUE, blue, LED_BLUE_ON);
    }
    this.#writeLed(LED_REG_SWITCHES, switches);
  }

  /** Returns the colour's bits for the switches, which are none at level 0. */
  #setLed(register: number, level: number, on: number): number {
    this.#writeLed(register, (level * LED_STEPS) >> 8);
    return level > 0 ? on : 0;
  }

  #writeLed(register: number, value: number): void {
    const packet = Uint8Array.of(register, value);
    this.plan(() => this.port.i2cWrite(BACKLIGHT_ADDRESS, packet));
  }

  // #endif
  /** Sends as few transactions as will do. The first starts with `head`. */
  #sendFrames(head: number[], control: number, bytes: ArrayLike<number>): void {
    const rest = Array.from(bytes);
    do {
      const room = MAX_TRANSFER - head.length - 1;
      this.#transmit([...head, control, ...rest.splice(0, room)]);
      head = [];
    } while (rest.length > 0);
  }

  #transmit(frame: number[]): void {
    this.plan(() => this.port.i2cWrite(this.address, new Uint8Array(frame)));
  }
}
