import { Link } from "../common/link.ts";

declare const MAX_TRANSFER: number;
declare const CONTROL_COMMANDS: number, CONTROL_DATA: number, CONTROL_ONE_COMMAND: number;
declare const COMMAND_WAIT_US: number, DATA_WAIT_US: number;

// #if WITH_STREAMING
/** I2C, where a control byte tells commands from data. */
// #else
/** I2C, one byte a transaction: a stream would overrun the controller. */
// #endif
export class Bus extends Link {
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
