/** A wait has the source's time, or else a warning. */
import assert from "node:assert/strict";
import { assertC, readCodes } from "../../testing/specs/import_text.ts";

function python(code: string): string {
  return readCodes(`${code}\ncmd(0x29)\n`, "t.py");
}

Deno.test("each of Mbed's waits has its own unit", () => {
  const waits = [
    "wait(1.0);",
    "wait(1.0f);",
    "wait(.5); wait(0.5);",
    "wait(1000 / 1000.0);",
    "wait((float)1 / 2); wait(1 / 2.0);",
    "float t = 1; wait(t);",
    "wait_ms(1000);",
    "wait_us(1000000);",
    "thread_sleep_for(1000);",
    "ThisThread::sleep_for(1000);",
    "ThisThread::sleep_for(1000ms);",
    "ThisThread::sleep_for(1s);",
    "ThisThread::sleep_for(2 * 499ms); ThisThread::sleep_for(4 * 500us);",
    "std::this_thread::sleep_for(std::chrono::seconds(1));",
    "k_sleep(K_USEC(500)); k_sleep(K_USEC(999500));",
  ];
  assertC(waits.map((code) => [code, "11 1000ms | 29"]));
});

Deno.test("a whole number in `wait` is seconds in Mbed, and else is told of", () => {
  assertC([
    ["wait(1);", "11 1000ms | 29", '#include "mbed.h"'],
    ["wait(120);", "11 120ms | 29 | assumed-reading"],
    ["wait(120);", "11 120ms | 29", "void wait(int t) { delay(t); }"],
    ["wait(120);", "11 120ms | 29", "void wait(int ms) { while (ms--) spin(); }"],
    ["pause(1.5);", "11 1.5ms | 29 | assumed-reading"],
    ["delay_ms(1.5);", "11 1.5ms | 29"],
  ]);
});

Deno.test("of several arguments, the time is the one that the source names", () => {
  assertC([
    ["lcd_delay(1, 120);", "11 | 29 | not-imported"],
    ["delay_ms(1, 120);", "11 | 29 | not-imported"],
    ["lcd_delay(1, WAKE_MS);", "11 | 29 | not-imported", "#define WAKE_MS 120"],
    ["lcd_delay(1, 120);", "11 120ms | 29", "void lcd_delay(int id, int ms) { spin(id, ms); }"],
    ["lcd_delay(2, 60);", "11 120ms | 29", "void lcd_delay(int a, int b) { delay(a * b); }"],
    ["lcd_delay(MILLISECONDS, 120);", "11 120ms | 29"],
    ["usleep_range(120000, 130000);", "11 120ms | 29"],
    ["mipi_dsi_msleep(&ctx, 120);", "11 120ms | 29"],
  ]);
  assert.equal(python("cmd(0x11)\ndelay(seconds=1)"), "11 1000ms | 29");
});

Deno.test("a loop of waits is added up, or told of", () => {
  assertC([
    ["Delay(12);", "11 120ms | 29", "void Delay(int t) { while (t--) delay_ms(10); }"],
    ["for (i = 0; i < 600; i++) delay(1);", "11 600ms | 29"],
    ["Delay(120);", "11 120ms | 29", "void Delay(int t) { while (t--) __delay_cycles(1000); }"],
    [
      "Delay(120);",
      "11 120ms | 29 | assumed-reading",
      "void Delay(int t) { left = t; while (left) delay_us(1); }",
    ],
    ["while (busy) delay(1);", "11 | 29 | not-imported"],
  ]);
});

Deno.test("a function under another name does what its own name says", () => {
  const waits = [
    ["from time import sleep_ms as sleep", "sleep(120)"],
    ["from time import sleep_ms as sleep", "time.sleep(0.12)"],
    ["from time import (sleep_us as nap, ticks_ms as now)", "nap(120000)"],
    ["from time import sleep_ms as sleep, sleep as delay", "delay(1 / 50)\nsleep(100)"],
    ["try:\n  from utime import sleep_ms as sleep\nexcept ImportError:\n  pass", "sleep(120)"],
    ["import time as t", "t.sleep(0.12)"],
    ["sleep = time.sleep_ms", "sleep(120)"],
    ["from micropython import const as c\nT = c(120)", "sleep_ms(T)"],
  ];
  for (const [head, code] of waits) {
    assert.equal(python(`${head}\ncmd(0x11)\n${code}`), "11 120ms | 29", head);
  }
  for (const head of ["sleep = lambda t: time.sleep_ms(t)", "from mine import nap as sleep"]) {
    assert.equal(python(`${head}\ncmd(0x11)\nsleep(5)`), "11 | 29 | not-imported", head);
  }
  const either = "if FAST: from time import sleep_ms as s\nelse: from time import sleep as s";
  assert.equal(python(`${either}\ncmd(0x11)\ns(1)`), "11 1000ms | 29 | assumed-value");
  assertC([["job.cmd = data; job.delay = time; delay(5);", "11 5ms | 29"]]);
  const method = `from time import sleep_ms as sleep
class Lcd:
  def __init__(self):
    self.pause = sleep
  def init(self):
    w = self.write_cmd
    w(0x11); sleep(100); self.pause(20); self.write_cmd(0x29)
`;
  assert.equal(readCodes(method, "t.py"), "11 120ms | 29");
});
