import assert from "node:assert/strict";
import { Atmega } from "./chip.ts";

const [SPCR, SPSR, SPDR] = [0x4c, 0x4d, 0x4e];

/** A chip whose flash is all NOPs, as an SPI master at F_CPU / 2, with a byte just started. */
function shifting() {
  const chip = new Atmega(new Uint8Array());
  chip.cpu.writeData(SPCR, 0x50);
  chip.cpu.writeData(SPSR, 1);
  chip.cpu.writeData(SPDR, 0xa5);
  const pass = (cycles) => Array.from({ length: cycles }, () => chip.step());
  return { cpu: chip.cpu, pass, flag: () => chip.cpu.readData(SPSR) >> 7 };
}

Deno.test("CBI takes two cycles, as SBI does", () => {
  for (const opcode of [0x98, 0x9a]) {
    const chip = new Atmega(Uint8Array.of(0x28, opcode));
    chip.step();
    assert.equal(chip.cpu.cycles, 2);
  }
});

Deno.test("an SPI byte takes 18 cycles, and an earlier write is a fault", () => {
  const { cpu, pass, flag } = shifting();
  pass(17);
  assert.equal(flag(), 0);
  assert.throws(() => cpu.writeData(SPDR, 0), /too early/);
  pass(1);
  assert.equal(flag(), 1);
  cpu.writeData(SPDR, 0);
  assert.equal(flag(), 0);
});

Deno.test("SPIF outlasts a write to SPDR unless SPSR was read first", () => {
  const { cpu, pass, flag } = shifting();
  pass(18);
  cpu.writeData(SPDR, 0);
  assert.equal(flag(), 1);
  cpu.readData(SPDR);
  assert.equal(flag(), 0);
  pass(18);
  assert.equal(flag(), 1);
});
