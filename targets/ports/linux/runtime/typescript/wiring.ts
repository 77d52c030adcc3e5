/** Where the display is connected. Pins are line numbers of one GPIO chip. */
export interface Wiring {
  // #if WITH_ADDRESS
  /** N in /dev/i2c-N. The default is 1, as on a Raspberry Pi. */
  i2cBus?: number;
  // #endif
  // #if WITH_SPI
  /** B in /dev/spidevB.C. The default is 0. */
  spiBus?: number;
  /** C in /dev/spidevB.C. The default is 0. */
  chipSelect?: number;
  // #endif
  // #if WITH_IDLE_EDGE && WITH_RESET
  /** A device in another SPI mode is on the bus. CS must be wired. */
  sharesBus?: boolean;
  // #endif
  // #if WITH_GPIO
  /** N in /dev/gpiochipN. The default is a Raspberry Pi's header, or else 0. */
  gpioChip?: number;
  // #endif
  // #if WITH_RS_PIN
  /** The register select pin, which may be printed as RS, D/C or A0. */
  rs: number;
  // #endif
  // #if WITH_PARALLEL
  e: number;
  // #if WITH_TWO_CHIPS
  e2: number;
  // #endif
  // #if WITH_READS
  rw: number;
  // #endif
  // #endif
  // #if WITH_I8080
  wr: number;
  /** It is held low. Leave it out if it is tied to ground. */
  cs?: number;
  // #if WITH_WORD_READS
  /** The read strobe. Reads fail without it. */
  // #else
  /** It is held high. Leave it out if it is tied to the supply. */
  // #endif
  rd?: number;
  // #endif
  // #if WITH_PARALLEL || WITH_I8080
  /** The data pins that are wired, the lowest bit first. */
  data: number[];
  // #endif
  // #if WITH_EPAPER
  /** The BUSY pin, which is an input. */
  busy: number;
  // #endif
  // #if WITH_RESET
  // #if WITH_EPAPER
  /** The display refuses a port without it. */
  // #else
  /** Leave it out if it is not wired, or if another port has the line. */
  // #endif
  reset?: number;
  // #endif
  // #if WITH_BACKLIGHT_PIN
  // #if WITH_LOW_LIGHT
  /** Low switches the backlight on. */
  // #else
  /** High switches the backlight on. */
  // #endif
  backlight?: number;
  /** Opens the backlight on, and not off, for `resume`. */
  startsLit?: boolean;
  // #endif
}
