/** The boards that the fake kernel plays. */

/** A GPIO chip, as GPIO_GET_CHIPINFO_IOCTL tells of it. */
export interface ChipInfo {
  label: string;
  lines: number;
}

/** What a kernel's driver makes of an SPI controller. */
export interface SpiController {
  /** The clock that it divides, by an even number. */
  sourceHz: number;
  /** Whether the clock takes its idle level before CS falls, or only as a transfer starts. */
  idlesBeforeSelect: boolean;
  shortestWord: number;
}

/** What differs between boards. */
export interface Board {
  /** By N in /dev/gpiochipN. */
  chips: Record<number, ChipInfo>;
  /** The chip that the module is wired to. */
  header: number;
  spi: SpiController;
}

/** drivers/spi/spi-bcm2835.c sets the polarity in `prepare_message`, and knows 8-bit words alone. */
const BCM2835: SpiController = { sourceHz: 500e6, idlesBeforeSelect: true, shortestWord: 8 };
/** drivers/spi/spi-dw-core.c has no `prepare_message`: it sets the mode in `transfer_one`. */
const DESIGNWARE: SpiController = { sourceHz: 200e6, idlesBeforeSelect: false, shortestWord: 4 };

const RP1 = { label: "pinctrl-rp1", lines: 54 };
const OTHER = { label: "another controller", lines: 32 };

/** The number of a Raspberry Pi 5's header depends on its kernel. Chips' numbers may have gaps. */
export const BOARDS = {
  "Raspberry Pi 3": {
    chips: { 0: { label: "pinctrl-bcm2835", lines: 54 }, 1: OTHER },
    header: 0,
    spi: BCM2835,
  },
  "Raspberry Pi 4": {
    chips: { 0: OTHER, 1: { label: "pinctrl-bcm2711", lines: 58 } },
    header: 1,
    spi: BCM2835,
  },
  "Raspberry Pi 5": {
    chips: { 0: OTHER, 1: OTHER, 2: OTHER, 3: OTHER, 4: RP1 },
    header: 4,
    spi: DESIGNWARE,
  },
  "Raspberry Pi 5 with no chip 0": {
    chips: { 11: OTHER, 12: OTHER, 15: RP1 },
    header: 15,
    spi: DESIGNWARE,
  },
  "board of another make": { chips: { 0: OTHER, 1: OTHER }, header: 0, spi: BCM2835 },
  "board whose chip 0 is an adapter": { chips: { 0: OTHER, 1: RP1 }, header: 0, spi: DESIGNWARE },
} satisfies Record<string, Board>;
