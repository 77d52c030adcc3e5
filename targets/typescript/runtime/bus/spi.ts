import { Link } from "../common/link.ts";

declare const COMMAND_WAIT_US: number, DATA_WAIT_US: number;

// #if WITH_STREAMING
/** Four-wire SPI. */
// #else
/** SPI, one byte a transfer: a stream would overrun the controller. */
// #endif
export class Bus extends Link {
  sendUnit(isData: boolean, byte: number): void {
    this.sendUnits(isData, [byte]);
    // #if !WITH_STREAMING
    this.waitUs(isData ? DATA_WAIT_US : COMMAND_WAIT_US);
    // #endif
  }

  sendUnits(isData: boolean, bytes: ArrayLike<number>): void {
    const copy = new Uint8Array(bytes);
    this.plan(() => this.port.spiWrite(isData, copy));
  }

  /** Sends a command, and data after it. */
  sendRun(command: number, bytes: ArrayLike<number>): void {
    this.command(command);
    this.sendUnits(true, bytes);
  }
}
