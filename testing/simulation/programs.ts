/** Traffic in the manner of hand-written drivers. */
import { Probe } from "./probe.ts";

/** The bytes of a text. */
export function bytesOf(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

/** The lines of a 4-bit bus, all low. */
export function lcdPins(): Probe {
  return new Probe({ RS: 0, EN: 0, D4: 0, D5: 0, D6: 0, D7: 0 });
}

/** An HD44780's init on four lines. `control` is the display control that comes before the clear. */
export function lcdInit(probe = lcdPins(), control = 0x0C, clearUs = 2500): Probe {
  probe.nibble(0, 3, 4500).nibble(0, 3, 150).nibble(0, 3, 60).nibble(0, 2, 60);
  return probe.nibbles(0, [0x28, control]).nibbles(0, [0x01], clearUs).nibbles(0, [0x06]);
}

/** That init, and two rows of text. */
export function lcdHello(probe = lcdInit()): Probe {
  return probe.nibbles(1, bytesOf("Hello, world!")).nibbles(0, [0xC0]).nibbles(
    1,
    bytesOf("23.5 C"),
  );
}

/** An SSD1306's init, which selects horizontal addressing. */
export const OLED_INIT = [0xAE, 0xA8, 0x3F, 0x8D, 0x14, 0x20, 0x00, 0xA1, 0xC8, 0xAF];

/** That init on I2C, and three columns at the left of the second page. */
export function oledHello(init = OLED_INIT, probe = new Probe({ SCL: 1, SDA: 1 })): Probe {
  return probe.i2c(0x3C, [0, ...init]).i2c(0x3C, [0, 0x10, 0x00, 0xB1]).i2c(0x3C, [0x40, 1, 2, 4]);
}

/** The lines of an SPI display, at rest. */
export function spiPins(): Probe {
  return new Probe({ CS: 1, DC: 0, SCK: 0, MOSI: 0, RST: 1 });
}

/** Commands with their parameters, in mode 0. */
export function send(probe: Probe, ...commands: number[][]): Probe {
  for (const [code, ...data] of commands) {
    probe.spi(0, 0, [code!]);
    if (data.length > 0) probe.spi(0, 1, data);
  }
  return probe;
}

/** A reset, and an ST7735's init. The display goes on before anything is drawn. */
export function tftInit(probe = spiPins(), format = 0x05): Probe {
  probe.set({ RST: 0 }, 20).set({ RST: 1 }, 121_000);
  return send(send(probe, [0x11]).wait(121_000), [0x3A, format], [0x36, 0xC0], [0x29]);
}

/** A window from one corner to the other, and bytes of pixels. */
export function paint(probe: Probe, [x0, y0, x1, y1]: number[], bytes: number[]): Probe {
  return send(probe, [0x2A, 0, x0!, 0, x1!], [0x2B, 0, y0!, 0, y1!], [0x2C, ...bytes]);
}
