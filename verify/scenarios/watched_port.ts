import { simulatedPort } from "../../simulator/port.ts";
import type { Simulator } from "../../simulator/simulator.ts";
import { failingTransfers, type Fault } from "../calls/script.ts";
import { BusFailure, type RunnerPort } from "../runners/runner.ts";

/** Far above what any script needs, so that a driver which loops on its port is stopped. */
const BUDGET = { events: 1_000_000, waits: 20_000_000, virtualSeconds: 3600 };

/** One I2C transaction or SPI write. */
export interface Transfer {
  isData: boolean;
  length: number;
}

/** A simulator's port that lists its transfers, fails those that `fault` names, and has a budget. */
export function watchedPort(
  simulator: Simulator,
  fault: Fault | undefined,
  transfers: Transfer[],
): RunnerPort {
  const { port, setup } = simulator;
  let serial = port;
  const failing = failingTransfers(fault);
  let waits = 0;
  const checkBudget = (): void => {
    const isSpent = waits > BUDGET.waits || transfers.length > BUDGET.events ||
      simulator.eventCount > BUDGET.events || simulator.nowNs > BUDGET.virtualSeconds * 1e9;
    if (isSpent) throw new Error("a call did not end within the budget of port calls and time");
  };
  const transfer = <T>(
    isData: boolean,
    bytes: ArrayLike<number>,
    send: (bytes: ArrayLike<number>) => T,
  ): T => {
    checkBudget();
    const index = transfers.push({ isData, length: bytes.length }) - 1;
    if (!fault || !failing.includes(index)) return send(bytes);
    if (fault.delivered === "all") send(bytes);
    if (fault.delivered === "half") send(Array.from(bytes).slice(0, bytes.length >> 1));
    simulator.interrupt();
    throw new BusFailure("the transfer failed");
  };
  return {
    ...port,
    setI8080Pins: (pins) => simulator.feed({ kind: "i8080", timeNs: simulator.nowNs, ...pins }),
    setBacklightPin: (level) =>
      simulator.feed({ kind: "backlight", timeNs: simulator.nowNs, level }),
    setSpiLines: (lines) => simulator.feed({ ...lines, timeNs: simulator.nowNs }),
    setClock(clockHz): void {
      serial = simulatedPort(simulator, { ...setup, portTiming: { ...setup.portTiming, clockHz } });
    },
    acknowledges: (address) => simulator.acknowledges(address),
    delayUs(us): void {
      waits++;
      checkBudget();
      port.delayUs(us);
    },
    i2cWrite: (address, bytes) => transfer(false, bytes, (sent) => serial.i2cWrite(address, sent)),
    i2cRead: (address) => transfer(false, [0], () => serial.i2cRead(address)),
    spiWrite: (isData, bytes) => transfer(isData, bytes, (sent) => serial.spiWrite(isData, sent)),
  };
}
