import assert from "node:assert/strict";
import { checkText, Probe } from "../../../testing/simulation/probe.ts";
import { CaptureError } from "../capture_error.ts";
import { inferPeriodNs } from "./infer_period.ts";

const OLED = "ssd1306-128x64-i2c";
const VCD = new Probe({ SCL: 1, SDA: 1 }).i2c(0x3C, [0x40, 0xFF, 0xFF]).vcd;

function errorOf(vcd: string, mappings: string[] = []): string {
  try {
    checkText(OLED, vcd, { mappings });
  } catch (error) {
    assert.ok(error instanceof CaptureError, String(error));
    return `${error.place?.line}:${error.place?.column} ${error.message}`;
  }
  assert.fail("the file was accepted");
}

Deno.test("garbage in a capture is located", () => {
  assert.match(errorOf(""), /^1:1 the file ends before its first sample/);
  assert.match(errorOf("hello\n0,1\n"), /^1:1 expected a VCD keyword/);
  assert.match(errorOf("\0".repeat(9000)), /^1:1 this is not VCD text/);
  assert.match(errorOf(VCD.replace("100 ns", "soon")), /^1:\d+ `soon` is no timescale/);
  assert.match(errorOf(VCD.replace("#100\n", "#100 oops\n")), /^8:6 `oops` is no time or value/);
  assert.match(errorOf(VCD.replace("#100\n", "#100 1?\n")), /^8:6 `1\?` is for no channel/);
  assert.match(errorOf(VCD.replace("#100\n", "#100 #7\n")), /^8:6 time goes back/);
});

Deno.test("a capture that is cut off gets a verdict on the rest", () => {
  for (const extra of [1, 2, 3, 6]) {
    const { verdict } = checkText(OLED, VCD.slice(0, VCD.indexOf("#3790") + extra));
    assert.deepEqual([verdict.ok, verdict.shows], [true, "a picture"]);
    assert.match(verdict.notes.join(), /ends inside a transfer/);
  }
});

Deno.test("a capture may have no newlines, vectors and floating lines", () => {
  const { verdict } = checkText(OLED, VCD);
  assert.deepEqual(checkText(OLED, VCD.replaceAll("\n", " ")).verdict, verdict);
  assert.deepEqual(checkText(OLED, VCD.replaceAll("1b", "zb")).verdict, verdict);
  const vector = VCD.replace("1 b SDA", "2 b bus [3:2]").replace(/^([01])b$/gm, "b$10 b");
  assert.deepEqual(
    checkText(OLED, vector, { mappings: ["bus3=SDA"] }).verdict.rules,
    verdict.rules,
  );
});

Deno.test("channels map by clear names, or as the user says", () => {
  const plain = VCD.replace("SCL", "D0").replace("SDA", "Channel 1");
  const idle = new Probe({ D0: 1, D1: 1 }).wait(100).vcd;
  assert.match(errorOf(idle), /no channel is clearly SCL, SDA, .* the capture has `D0`, `D1`/);
  assert.match(errorOf(plain, ["D9=SCL"]), /no channel `D9`/);
  assert.match(errorOf(plain, ["D0=E"]), /`E` is no signal of this bus/);
  assert.match(errorOf(plain, ["D0=SCL", "D0=SDA"]), /repeats/);
  const { channels } = checkText(OLED, plain, { mappings: ["D0=sck", "Channel 1=SDA"] }).verdict;
  assert.deepEqual(channels, { SCL: "D0", SDA: "Channel 1" });
});

Deno.test("the sample period is found from the times, also where they are rounded", () => {
  const periodOf = (ns: number): number => {
    const counts = Array.from({ length: 50 }, (_, index) => index ** 2);
    return inferPeriodNs(counts.map((count) => ({ timeNs: Math.round(count * ns), levels: 0 })), 1);
  };
  assert.deepEqual([250, 1000 / 24, 2].map(periodOf), [250, 1000 / 24, 2]);
});
