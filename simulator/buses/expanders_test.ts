/** The chips between host and controller, driven as other libraries drive them. */
import assert from "node:assert/strict";
import { brokenRules, rowsOf } from "../../testing/simulation/simulation.ts";
import { simulatorOf } from "../../testing/simulation/simulator_of.ts";

const RUNNING = { start: "unknown" };

function readRegister({ port }, register) {
  port.i2cWrite(0x20, [register]);
  return port.i2cRead(0x20);
}

Deno.test("an MCP23008 starts with inputs, and counts its registers up until SEQOP is set", () => {
  const simulator = simulatorOf("hd44780-16x2-mcp23008");
  assert.deepEqual([readRegister(simulator, 0x00), simulator.backlight], [0xFF, false]);
  // From OLAT the address rolls over to IODIR.
  simulator.port.i2cWrite(0x20, [0x0A, 0x80, 0x7F]);
  assert.deepEqual([readRegister(simulator, 0x00), simulator.backlight], [0x7F, true]);
  simulator.port.i2cWrite(0x20, [0x05, 0x20]);
  simulator.port.i2cWrite(0x20, [0x09, 0x80, 0x00]);
  assert.deepEqual([readRegister(simulator, 0x00), simulator.backlight], [0x7F, false]);
  simulator.port.i2cWrite(0x20, [0x0B, 0x00]);
  assert.deepEqual(brokenRules(simulator), ["bus-framing"]);
});

Deno.test("an MCP23017 moves its registers when BANK is set", () => {
  const simulator = simulatorOf("adafruit-rgb-lcd-shield");
  simulator.port.i2cWrite(0x20, [0x00, 0xBF, 0xFE]);
  assert.deepEqual(simulator.glass().backlightColor, [255, 0, 255]);
  simulator.port.i2cWrite(0x20, [0x0A, 0x80]);
  assert.deepEqual([readRegister(simulator, 0x10), readRegister(simulator, 0x05)], [0xFE, 0x80]);
  simulator.port.i2cWrite(0x20, [0x1A, 0x01]);
  assert.deepEqual(simulator.glass().backlightColor, [255, 0, 0]);
});

Deno.test("a 74HC595 shows only the last byte of a transfer", () => {
  const states = [0x82, 0x96, 0x92, 0xC6, 0xC2];
  const [latched, streamed] = [0, 1].map(() => simulatorOf("hd44780-16x2-74hc595", RUNNING));
  for (const state of states) latched.port.spiWrite(false, [state]);
  streamed.port.spiWrite(false, states);
  assert.deepEqual([rowsOf(latched)[0].trim(), rowsOf(streamed)[0].trim()], ["A", ""]);
});

Deno.test("a PCA9632 takes levels in a row, once it has had time to wake", () => {
  const colorAfter = (waitUs) => {
    const simulator = simulatorOf("extends: grove-lcd-rgb-v4\nbus: { clock: 400 kHz }");
    simulator.port.i2cWrite(0x62, [0x00, 0x00]);
    simulator.port.delayUs(waitUs);
    simulator.port.i2cWrite(0x62, [0x82, 10, 20, 30]);
    simulator.port.i2cWrite(0x62, [0x08, 0xFF]);
    return [simulator.glass().backlightColor, brokenRules(simulator)];
  };
  assert.deepEqual(colorAfter(500), [[30, 20, 10], []]);
  assert.deepEqual(colorAfter(0)[1], ["instruction-gap"]);
});

Deno.test("on 3-wire SPI a word may span bytes, but not a rise of CS", () => {
  // Display off, 0xAE, is 0 1010 1110.
  const [whole, cut] = [0, 1].map(() => simulatorOf("ssd1306-128x64-spi3", RUNNING));
  whole.port.spiWrite(false, [0x57, 0x00]);
  for (const byte of [0x57, 0x00]) cut.port.spiWrite(false, [byte]);
  assert.deepEqual([whole.isLit, cut.isLit], [false, true]);
});
