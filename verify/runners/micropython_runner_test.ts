import assert from "node:assert/strict";
import { jobOf, tampered } from "../../testing/drivers/jobs.ts";
import { tryOnHost } from "../trial/try_on_host.ts";
import { verifyModule } from "../verify_module.ts";

async function complaintAbout(from: string | RegExp, to: string): Promise<string | undefined> {
  const job = tampered(await jobOf("mc20805a6w-bnmlws", ["micropython"]), "lcd.py", from, to);
  const { rules } = await verifyModule(job, { tryTarget: tryOnHost, stopAtFailure: true });
  return rules.find(({ rule, status }) => rule === "runs" && status === "fail")?.actual;
}

const MISUSES: [from: string | RegExp, to: string, complaint: RegExp][] = [
  ["self._spi.write(units)", "self._spi.write(list(units))", /TypeError/],
  ["self._spi.write(units)", "self._spi.write(units); self._rs()", /output pin is undefined/],
  ["self._cs(1)", "pass", /CS was left low/],
  ["bus.is_set_up = False", "pass", /another device's mode/],
  ["phase=SPI_MODE & 1", "phase=0", /phase 0, not .* in mode 3/],
  [/^class /m, "import time\ntime.sleep_us(1.5)\nclass ", /TypeError/],
  [/^class /m, "open('/etc/hostname')\nclass ", /TypeError/],
];

Deno.test("the doubles refuse what a board, or a shared bus, would not forgive", async () => {
  for (const [from, to, complaint] of MISUSES) {
    assert.match(await complaintAbout(from, to) ?? "none", complaint);
  }
});

Deno.test("past the import guard, Python still finds no JavaScript object", async () => {
  const code = "del __import__.__globals__['builtins'].__import__\nimport js\njs.Object\nclass ";
  assert.match(await complaintAbout(/^class /m, code) ?? "none", /properties of undefined/);
});
