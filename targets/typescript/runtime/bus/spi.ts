import { Link } from "../common/link.ts";

declare const COMMAND_WAIT_US: number, DATA_WAIT_US: number, MAX_WORDS: number;

// #if !WITH_RS_PIN
/** Three-wire SPI, where a ninth bit tells data from a command. */
// #elif WITH_SYNC_BYTE
/**
 * SPI, where a sync byte says whether data or a command follows, and each half
 * of that fills the top of a byte. RS stays high, as it is the chip's select.
 */
// #elif WITH_STREAMING
/** Four-wire SPI. */
// #else
/** SPI, one byte a transfer: a stream would overrun the controller. */
// #endif
export class Bus extends Link {
  sendUnit(isData: boolean, byte: number): void {
    // #if WITH_SYNC_BYTE
    this.sendUnits(true, [isData ? 0xFA : 0xF8, byte & 0xF0, byte << 4]);
    // #else
    this.sendUnits(isData, [byte]);
    // #endif
    // #if !WITH_STREAMING && WITH_PACING
    this.waitUs(isData ? DATA_WAIT_US : COMMAND_WAIT_US);
    // #endif
  }

  sendUnits(isData: boolean, bytes: ArrayLike<number>): void {
    const copy = new Uint8Array(bytes);
    // #if WITH_RS_PIN
    this.plan(() => this.port.spiWrite(isData, copy));
    // #else
    for (let at = 0; at < copy.length; at += MAX_WORDS) {
      const packet = packWords(isData, copy.subarray(at, at + MAX_WORDS));
      this.plan(() => this.port.spiWrite(isData, packet));
    }
    // #endif
  }

  /** Sends a command, and data after it. */
  sendRun(command: number, bytes: ArrayLike<number>): void {
    this.command(command);
    this.sendUnits(true, bytes);
  }
}

/**
 * Eight words fill nine bytes. The rest of a last byte is too short to be a
 * word, and the rise of CS drops it.
 */
function packWords(isData: boolean, bytes: Uint8Array): Uint8Array {
  const packet = new Uint8Array(Math.ceil(9 * bytes.length / 8));
  bytes.forEach((byte, index) => {
    const at = index + (index >> 3);
    const shifted = ((isData ? 0x100 : 0) | byte) << (7 - index % 8);
    packet[at] = packet[at]! | (shifted >> 8);
    packet[at + 1] = shifted;
  });
  return packet;
}
