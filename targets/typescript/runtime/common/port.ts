/** A result, or a promise of it. */
export type Pending<T = void> = T | PromiseLike<T>;

/**
 * The driver's only way to the hardware. A method may return a promise, and
 * the next call waits for it. To report a failure, throw or reject.
 */
export interface Port {
  // #if WITH_ADDRESS
  /** Writes to a 7-bit address in one transaction, at most at I2C_CLOCK_HZ. */
  i2cWrite(address: number, bytes: Uint8Array): Pending;
  // #endif
  // #if WITH_PCF8574 && WITH_READS
  /** Reads one byte from a 7-bit address. */
  i2cRead(address: number): Pending<number>;
  // #endif
  // #if WITH_SPI
  // #if WITH_SYNC_BYTE
  /**
   * Sets RS to `isData`, and writes in SPI_MODE, top bit first, at most at
   * SPI_CLOCK_HZ. `isData` is always true, as RS is this chip's select.
   */
  // #elif WITH_RS_PIN
  /**
   * Sets RS (D/C) to `isData`, and writes with CS low: in SPI_MODE, top bit
   * first, at most at SPI_CLOCK_HZ. Ends with the last bit out and CS high.
   */
  // #else
  /**
   * Writes with CS low throughout: in SPI_MODE, top bit first, at most at
   * SPI_CLOCK_HZ. Ends with the last bit out and CS high. This bus has no RS
   * (D/C) line, so `isData` can be ignored.
   */
  // #endif
  spiWrite(isData: boolean, bytes: Uint8Array): Pending;
  // #endif
  // #if WITH_PARALLEL
  /** Sets the control pins to `levels`, an OR of the PIN_* constants. */
  setControl(levels: number): Pending;
  // #if WITH_FOUR_BITS
  /** Drives DB4..DB7 with bits 0..3 of `value`. */
  // #else
  /** Drives DB0..DB7 with `value`. */
  // #endif
  setData(value: number): Pending;
  // #if WITH_READS
  /** Makes the data pins inputs, until the next `setData`. */
  releaseData(): Pending;
  /** Returns the levels of the data pins, placed as in `setData`. */
  getData(): Pending<number>;
  // #endif
  // #endif
  // #if WITH_WORDS
  /** Sets RS to `isData`, and writes. Each cycle keeps the *_NS times. */
  writeWords(isData: boolean, words: Uint16Array): Pending;
  /** Writes `word` as data, `count` times. */
  repeatWord(word: number, count: number): Pending;
  // #elif WITH_I8080
  /** Sets RS to `isData`, and writes. Each cycle keeps the *_NS times. */
  writeBytes(isData: boolean, bytes: Uint8Array): Pending;
  // #endif
  // #if WITH_WORD_READS
  /**
   * Releases the data lines, sets RS to `isData`, and reads one word within
   * the READ_*_NS times. The next write drives the lines again.
   */
  readWord(isData: boolean): Pending<number>;
  // #endif
  // #if WITH_FAST_WRITE
  /** While on, write cycles may be as short as the FAST_*_NS times. */
  setFastWrite(on: boolean): Pending;
  // #endif
  // #if WITH_RESET
  // #if WITH_EPAPER
  /** Drives the reset pin, which is active low. It must be wired. */
  // #elif WITH_NEEDS_RESET
  /** Drives the reset pin, which is active low. Optional on a shared line. */
  // #else
  /** Drives the reset pin, which is active low. Leave it out if not wired. */
  // #endif
  setReset?(level: boolean): Pending;
  // #endif
  // #if WITH_EPAPER
  /** Returns the level of the BUSY pin, which is an input. */
  getBusy(): Pending<boolean>;
  // #endif
  // #if WITH_BACKLIGHT_PIN
  // #if WITH_LOW_LIGHT
  /** Switches the backlight. Its pin is active low: drive it low for on. */
  // #else
  /** Switches the backlight. */
  // #endif
  setBacklight(on: boolean): Pending;
  // #endif
  /**
   * Waits at least `us` microseconds. Without this method, the driver spins for
   * waits below a millisecond, and sets a timer for longer ones.
   */
  delayUs?(us: number): Pending;
  // #if WITH_COLOR && !WITH_WORDS
  // #if WITH_THREE_BYTES
  /** The most pixels, of three bytes each, in one write. The default is 128. */
  // #else
  /** The most pixels, of two bytes each, in one write. The default is 128. */
  // #endif
  readonly bufferPixels?: number;
  // #endif
}

/** How one display's wiring differs from the spec. */
export interface Options {
  // #if WITH_ADDRESS
  /** 7 bits, from 0x08 to 0x77. The default is I2C_ADDRESS. */
  address?: number;
  // #endif
  // #if WITH_RESET
  /** Another display is on the reset line, so only `pulseReset` pulses it. */
  sharesReset?: boolean;
  // #endif
}
