/** Faults of a display in service: its reset line, address, backlight, sleep and loose cable. */
import assert from "node:assert/strict";
import { firstProgram } from "../../targets/micropython/first_program.ts";
import type { Call } from "../../verify/calls/script.ts";
import { warmStates } from "../../simulator/chip/warm_states.ts";
import { probe } from "../../verify/scenarios/scenarios.ts";
import { ALL_TARGETS } from "../drivers/drivers.ts";
import { driversOf, rowsOf, type Run, runsOf } from "../drivers/runs.ts";
import { startPython } from "../drivers/start_python.ts";
import { loadDriver } from "../drivers/typescript_driver.ts";
import { watchedRuns } from "../drivers/watch_glass.ts";
import { markedPixels, rowsOf as rowsOnGlass } from "../simulation/glass.ts";
import { simulatorOf } from "../simulation/simulator_of.ts";
import { planOf } from "../specs/specs.ts";

const BACKPACK = "hd44780-16x2-pcf8574";
const COG = "cog-t180mlh-02";
const OLED = "ssd1306-128x32-spi";
const NOKIA = "pcd8544-84x48";
const LOW_LIGHT = "extends: st7735-80x160\npinout: { 8: /BLK }\nfeatures: { backlight: true }";

function pulsesOf({ simulator }: Pick<Run, "simulator">): number {
  return simulator.events.filter((event) => event.kind === "reset" && !event.level).length;
}

for (const spec of [OLED, "sh1106-128x64-spi", "st7032-8x2-spi", "st7735-80x160"]) {
  Deno.test(`${spec} starts from any state with no reset pin`, ALL_TARGETS, async () => {
    await using drivers = await driversOf(spec);
    const { facts, board, panel } = drivers.subject;
    const calls = probe(panel).filter(([name]) => name !== "show" || panel.kind === "monochrome");
    for (const start of ["cold", ...warmStates(facts, board)] as const) {
      const runs = await runsOf(drivers, calls, { start, wiring: { reset: "none" } });
      assert.deepEqual(runs.map(pulsesOf), [0, 0, 0]);
    }
  });
}

Deno.test("a chip that needs its reset pin refuses to go without", ALL_TARGETS, async () => {
  const message = /a reset pin is needed/;
  const { Display } = await loadDriver(NOKIA);
  assert.throws(() => new Display({}), message);
  const plan = planOf(NOKIA, "lcd");
  const python = await startPython(plan);
  assert.throws(
    () => python(firstProgram(plan).replace(/reset=Pin\(\d+\)/, "reset=None")),
    message,
  );
  await using drivers = await driversOf(NOKIA);
  const run = await drivers.play("c", { name: "c", calls: [["init"]], wiring: { reset: "none" } });
  assert.deepEqual([run.outcomes[0].status, run.simulator.eventCount], ["range", 0]);
});

for (const spec of [OLED, NOKIA, "st7565-128x64", "st7032-8x2-spi", "st7735-80x160", COG]) {
  Deno.test(`${spec} pulses a shared reset line only when told`, ALL_TARGETS, async () => {
    await using drivers = await driversOf(spec);
    const { panel } = drivers.subject;
    const draw = probe(panel).filter(([name]) => name !== "show" || panel.kind === "monochrome");
    const calls: Call[] = [["pulse_reset"], ["init"], ...draw, ...draw];
    const wiring = { reset: "shared" } as const;
    const sounds = await runsOf(drivers, [], { calls, wiring });
    const [sound] = sounds;
    for (const [index, { marks }] of sounds.entries()) {
      // Each target cuts the pixels of init into transfers of its own size.
      const transfer = marks[1].transfers;
      const fault = spec === COG ? undefined : { transfer, delivered: "all" } as const;
      const run = (await runsOf(drivers, [], { calls, wiring, fault }))[index];
      assert.equal(pulsesOf(run), 1);
      assert.equal(run.statuses.includes("bus"), spec !== COG);
      assert.deepEqual(run.glass, sound.glass);
    }
  });
}

Deno.test("two displays on one reset line both show, also after one has failed", async () => {
  const { Display } = await loadDriver(OLED);
  const modules = [simulatorOf(OLED), simulatorOf(OLED)];
  let isLoose = false;
  const [first, second] = modules.map(({ port }) => {
    return new Display({
      delayUs: (us) => modules.forEach((each) => each.port.delayUs(us)),
      setReset: (level) => modules.forEach((each) => each.port.setReset(level)),
      spiWrite: (isData, bytes) => isLoose ? Promise.reject("loose") : port.spiWrite(isData, bytes),
    }, { sharesReset: true });
  });
  await first.pulseReset();
  for (const [x, display] of [first, second].entries()) {
    await Promise.all([display.init(), display.drawPixel(x, 0, 1), display.show()]);
  }
  isLoose = true;
  await assert.rejects(second.setContrast(9));
  isLoose = false;
  await second.show();
  for (const [x, module] of modules.entries()) {
    const glass = module.glass();
    assert.deepEqual([glass.on, markedPixels(glass), module.violations], [true, [[x, 0, 1]], []]);
  }
});

Deno.test("a backlight on /BLK is low for on", ALL_TARGETS, async () => {
  await using drivers = await driversOf(LOW_LIGHT);
  const levels: boolean[] = [];
  const runs = await runsOf(drivers, [["set_backlight", false]], {
    onWire: (event) => void (event.kind === "backlight" && levels.push(event.level)),
  });
  assert.deepEqual(levels, runs.flatMap(() => [false, true]));
  for (const [label, isLow] of Object.entries({ "~BL": true, "BLK#": true, "B/L": false })) {
    assert.equal(planOf(LOW_LIGHT.replace("/BLK", `"${label}"`)).lightsWhenLow, isLow);
  }
});

Deno.test("MicroPython takes None for a backlight that is not wired", async () => {
  const plan = planOf(LOW_LIGHT, "lcd");
  const simulator = simulatorOf(LOW_LIGHT);
  const python = await startPython(plan, simulator);
  const program = firstProgram(plan).replace(/backlight=Pin\(\d+\)/, "backlight=None");
  python(`${program}\ndisplay.set_backlight(False)`);
  assert.ok(simulator.glass().on && simulator.events.every(({ kind }) => kind !== "backlight"));
});

for (const spec of [`extends: ${BACKPACK}\nfeatures: { reads: true }`, "amc2002c-i2c"]) {
  Deno.test(`the address is given at run time: ${spec.split("\n")[0]}`, ALL_TARGETS, async () => {
    await using drivers = await driversOf(spec);
    const { subject } = drivers;
    const bus = { ...subject.board.bus, address: 0x3F };
    const moved = { ...subject, board: { ...subject.board, bus } };
    const calls: Call[] = [["init"], ["print", "a"], ["resume"], ["set_cursor", 1, 0], [
      "print",
      "b",
    ]];
    if (spec.includes("reads")) calls.push(["read", 0, 0, 2]);
    for (const target of drivers.targets) {
      const run = await drivers.play(
        target,
        { name: target, calls, wiring: { address: 0x3F } },
        moved,
      );
      assert.deepEqual([run.breach, rowsOnGlass(run.simulator.glass())[0]], [undefined, "ab"]);
    }
    const shifted = await drivers.play("c", {
      name: "c",
      calls: [["init"]],
      wiring: { address: 0x7E },
    });
    assert.equal(shifted.outcomes[0].status, "range");
    const { Display } = await loadDriver(spec);
    assert.throws(() => new Display({}, { address: 0x7E }), RangeError);
  });
}

for (const spec of [BACKPACK, "hd44780-40x4", "us2066-16x2-i2c", OLED, NOKIA, LOW_LIGHT, COG]) {
  Deno.test(`resume leaves the picture in sight: ${spec.split("\n")[0]}`, ALL_TARGETS, async () => {
    await using drivers = await driversOf(spec);
    const { panel } = drivers.subject;
    const draw = probe(panel).filter(([name]) => name !== "show" || panel.kind === "monochrome");
    const [before] = await runsOf(drivers, draw);
    for (const run of await watchedRuns(drivers, [...draw, ["resume"]])) {
      assert.ok(run.moments.length > 0);
      // On its way to the next nibble, a parallel chip passes through its 8-bit, one-line mode.
      const isSeen = ({ on, backlight, problems }) => {
        return backlight && (on || !problems.some((problem) => /off/.test(problem)));
      };
      assert.deepEqual(run.moments.find((glass) => !isSeen(glass))?.problems, undefined);
      assert.deepEqual([run.glass, pulsesOf(run)], [before.glass, pulsesOf(before)]);
    }
  });
}

Deno.test("resume finds the nibble phase, and wipes text it never knew", ALL_TARGETS, async () => {
  for (const spec of [BACKPACK, "hd44780-16x2"]) {
    await using drivers = await driversOf(spec);
    const calls: Call[] = [["resume"], ["print", "a b"]];
    for (const start of ["4-bit", "half-byte"] as const) {
      for (const target of drivers.targets) {
        const { simulator } = await drivers.play(target, { name: target, calls, start });
        assert.deepEqual(simulator.violations, []);
        assert.match(rowsOnGlass(simulator.glass())[0], /^a b./s);
      }
    }
  }
});

Deno.test("after resume, a colour display that was off can be lit", ALL_TARGETS, async () => {
  await using drivers = await driversOf("st7735-80x160");
  const calls: Call[] = [["init"], ["set_display", false], ["resume"], ["set_display", true]];
  for (const target of drivers.targets) {
    assert.ok((await drivers.play(target, { name: target, calls })).simulator.glass().on);
  }
});

for (const spec of [BACKPACK, "amc2002c-i2c", "us2066-16x2-i2c", "ssd1306-128x32-i2c"]) {
  Deno.test(`calls fail at once while ${spec} is unplugged`, ALL_TARGETS, async () => {
    await using drivers = await driversOf(spec);
    const [{ transfers: { length: transfer } }] = await runsOf(drivers, []);
    const fault = { transfer, again: transfer + 1, delivered: "none" } as const;
    for (const call of [["set_display", true], ["refresh"]] as Call[]) {
      const [once] = await runsOf(drivers, [call], { fault });
      for (const run of await runsOf(drivers, [call, call], { fault })) {
        assert.deepEqual(run.statuses, ["ok", "bus", "bus"]);
        assert.ok(run.simulator.nowNs - once.simulator.nowNs < 1e6, run.target);
      }
      for (const run of await runsOf(drivers, [call, call, call], { fault })) {
        assert.ok(run.glass.on);
      }
    }
  });
}

Deno.test(
  "with the busy flag, data lines that all read high fail at once",
  ALL_TARGETS,
  async () => {
    await using drivers = await driversOf("extends: hd44780-16x2\nbus: { busy_flag: true }");
    const { port } = simulatorOf("hd44780-16x2");
    for (const target of drivers.targets) {
      let waitedUs = 0;
      const ends: [string, boolean][] = [];
      const loose = { ...port, getData: () => 0x0F, delayUs: (us) => void (waitedUs += us) };
      await drivers.run(
        target,
        { calls: [["init"], ["home"], ["refresh"]] },
        loose,
        ({ status }) => {
          ends.push([status, waitedUs < 100]);
          waitedUs = 0;
        },
      );
      assert.deepEqual(ends, [["timeout", false], ["timeout", true], ["timeout", true]]);
    }
  },
);

const RESTARTS: [string, Call[]][] = [
  [COG, [["standby"], ["wake"]]],
  [COG, [["sleep"], ["wake"]]],
  [OLED, [["set_invert", true], ["refresh"]]],
  [NOKIA, [["set_invert", true], ["refresh"]]],
];

for (const [spec, calls] of RESTARTS) {
  Deno.test(`a dark ${spec} stays dark through ${calls.flat()}`, ALL_TARGETS, async () => {
    await using drivers = await driversOf(spec);
    for (const { moments } of await watchedRuns(drivers, [["set_display", false], ...calls])) {
      assert.ok(moments.length > 0 && moments.every(({ on }) => !on));
    }
  });
}

Deno.test("hidden text does not flash up as it is redrawn", ALL_TARGETS, async () => {
  for (const spec of [BACKPACK, "us2066-16x2-i2c"]) {
    await using drivers = await driversOf(spec);
    const calls: Call[] = [["print", "secret"], ["set_display", false], ["refresh"]];
    for (const { moments } of await watchedRuns(drivers, calls)) {
      assert.ok(moments.length > 0);
      for (const glass of moments.filter(({ on }) => on)) assert.equal(rowsOf({ glass })[0], "");
    }
  }
});

const LIGHT_SLEEP = `extends: ${COG}
sequences:
  enter_sleep: [power_1: { sleep: on }]
  leave_sleep: [power_1: { sleep: off }]`;

for (const spec of [COG, LIGHT_SLEEP]) {
  Deno.test(
    `power_off follows sleep and standby: ${spec.split("\n")[0]}`,
    ALL_TARGETS,
    async () => {
      await using drivers = await driversOf(spec);
      const amplifier = ({ simulator }: Run) => {
        return simulator.registers().find(({ symbol }) => symbol === "AP")?.value;
      };
      for (const state of ["sleep", "standby"] as const) {
        for (const run of await runsOf(drivers, [[state], ["power_off"], ["wake"]])) {
          assert.deepEqual([run.statuses, amplifier(run)], [["ok", "ok", "ok", "state"], 0]);
        }
      }
    },
  );
}
