/** Other programs read the waveforms back to what the simulated port was given. */
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import type { WireEvent } from "../../simulator/wire_event.ts";
import { jobOf } from "../../testing/drivers/jobs.ts";
import { hasTool, runTool, temporaryFolder } from "../../testing/host/tools.ts";
import { checkText, throughSigrok } from "../../testing/simulation/probe.ts";
import { previewCalls } from "../preview/preview_calls.ts";
import { runDriver } from "../preview/run_driver.ts";
import { recordWaveform } from "./record_waveform.ts";

const SMALL_TFT = "extends: st7735-128x160\ndatasheet: none\ngeometry: { width: 16, height: 16 }\n";
const I2C = ["i2c:scl=SCL:sda=SDA", "i2c=data-write"];
const SPI = "spi:clk=SCL:mosi=SDA:cs=CS";

function parallel(clock: string, edge: string, first: number): string[] {
  const lines = Array.from({ length: 8 - first }, (_, bit) => `d${bit}=DB${first + bit}`);
  return [`parallel:clk=${clock}:clock_edge=${edge}:${lines.join(":")}`, "parallel=items"];
}

const CASES: [name: string, spec: string, decoder: string[]][] = [
  ["I2C", "amc2002c-i2c", I2C],
  ["I2C at 400 kHz", "ssd1306-128x32-i2c", I2C],
  ["a backpack", "hd44780-16x2-pcf8574", I2C],
  ["SPI mode 3", "mc20805a6w-bnmlws", [`${SPI}:cpol=1:cpha=1`, "spi=mosi-data"]],
  ["SPI mode 0", "pcd8544-84x48", [SPI, "spi=mosi-data"]],
  ["a 74HC595", "hd44780-16x2-74hc595", [SPI, "spi=mosi-data"]],
  ["4 bits", "cfah1602b-tmc-jp", parallel("E", "falling", 4)],
  ["8 bits", "hd44780-40x2", parallel("E", "falling", 0)],
  ["8080", "cog-t180mlh-02", parallel("WR", "rising", 0)],
];

/** The low byte of each unit on the wires. */
function unitsOf(event: WireEvent, before?: WireEvent): number[] {
  if (event.kind === "i2c_byte") return [event.value];
  if ("units" in event) return Array.from(event.units, (unit) => unit & 0xFF);
  return event.kind === "parallel" && before?.kind === "parallel" && before.e && !event.e
    ? [before.data!]
    : [];
}

for (const [name, spec, [decoder = "", annotation = ""]] of CASES) {
  Deno.test(
    `sigrok decodes ${name} to the same bytes`,
    { ignore: !hasTool("sigrok-cli") },
    async () => {
      const job = await jobOf(spec, []);
      const calls = previewCalls(job.plan, "Hi!");
      const sent: number[] = [];
      let before: WireEvent | undefined;
      await runDriver(job, calls, (event) => {
        sent.push(...unitsOf(event, before));
        before = event;
      });
      const { vcd } = await recordWaveform(job, calls);
      using folder = temporaryFolder([{ path: "x.vcd", content: vcd }]);
      const words = ["-I", "vcd:compress=100", "-i", "x.vcd", "-P", decoder, "-A", annotation];
      // With the parallel decoder, sigrok-cli 0.7.2 may abort as it exits, so its status is no guide.
      const { stdout } = spawnSync("sigrok-cli", words, { cwd: folder.path, encoding: "utf8" });
      const decoded = [...stdout.matchAll(/ ([\da-f]+)$/gim)].map(([, hex]) => parseInt(hex!, 16));
      // That decoder reports a unit only when the next one comes.
      assert.deepEqual(decoded, decoder.startsWith("parallel") ? sent.slice(0, -1) : sent);
    },
  );
}

const MORE = [
  "hd44780-40x4",
  "extends: hd44780-16x2\nbus: { busy_flag: true }",
  SMALL_TFT,
  `${SMALL_TFT}bus: { kind: spi3, clock: 8 MHz }`,
  "hd44780-16x2-mcp23008",
  "adafruit-rgb-lcd-shield",
  "grove-lcd-rgb-v5",
];

Deno.test("a waveform, checked as a capture, passes and shows the same glass", async () => {
  for (const spec of [...CASES.map(([, spec]) => spec), ...MORE]) {
    const job = await jobOf(spec, []);
    const { run, vcd } = await recordWaveform(job, previewCalls(job.plan, "Hi!"));
    const isShort = job.plan.family.kind === "character" && hasTool("sigrok-cli");
    const { verdict, glass } = checkText(spec, isShort ? throughSigrok(vcd) : vcd);
    const faults = verdict.rules.filter(({ status }) => status === "fail" || status === "warning");
    assert.deepEqual([spec, faults, verdict.start], [spec, [], "init"]);
    assert.deepEqual(glass, run.simulator.glass(), spec);
  }
});

Deno.test("GTKWave's converters keep every change", { ignore: !hasTool("vcd2fst") }, async () => {
  const { vcd } = await recordWaveform(await jobOf("amc2002c-i2c", []), [["init"]]);
  using folder = temporaryFolder([{ path: "x.vcd", content: vcd }]);
  runTool("vcd2fst", ["x.vcd", "x.fst"], folder.path);
  const back = runTool("fst2vcd", ["x.fst"], folder.path);
  assert.deepEqual(back.match(/^#\d+|^[01]/gm)?.sort(), vcd.match(/^#\d+|^[01]/gm)?.sort());
  assert.equal(checkText("amc2002c-i2c", back).verdict.ok, true);
});
