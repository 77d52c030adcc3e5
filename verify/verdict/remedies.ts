import type { AnyRule } from "../rules/finding.ts";

const ORDER = "send the steps in this order, with these values and waits";

const BUS_LIMITS = "correct the bus's `limits` in the controller spec";

const OWN_FAULT = "check that the geometry, the init steps and the controller spec fit the chip. " +
  "If they do, this is a bug in lcdgen: please report it";

/** How to mend a breach of each rule. */
export const REMEDIES: Record<AnyRule, string> = {
  "supply-range": "set `supply` to a voltage in the expected range, and wire the module to it",
  "oscillator-margin": "raise `timing.margin` to the expected value",
  "glass-mounting": "correct `geometry`",
  "reset-values": "correct the field in the controller spec",
  "contrast-range": "make the controller spec's `contrast` operation send the whole field",
  "power-on-order": ORDER,
  "display-on-order": ORDER,
  "display-off-order": ORDER,
  "sleep-order": ORDER,
  "standby-order": ORDER,
  "wake-order": ORDER,
  "power-off-order": ORDER,
  "register-values": "remove the step that sets this, or correct its value",
  "warm-defaults": "write these fields in `init`, or wire the reset pin",
  "display-lit": "correct the step of `init` that sets this, or add one",
  "power-on-wait": "raise `timing.power_on` to the expected time",
  "reset-pulse":
    "put RESET in the `pinout`, and correct `reset` in the controller spec or `timing.power_on`",
  "busy": "raise this instruction's time under `timing`",
  "instruction-gap": "add a `wait` of the expected time to the first of the two steps",
  "setup-time": BUS_LIMITS,
  "hold-time": BUS_LIMITS,
  "pulse-width": BUS_LIMITS,
  "cycle-time": BUS_LIMITS,
  "read-timing": BUS_LIMITS,
  "bus-contention": "check `bus` and `pinout` against the board",
  "bus-clock": "lower `bus.clock` to the expected value",
  "bus-mode": "correct `bus.mode`, or the step that sets this field",
  "bus-address": "set `bus.address` to the expected address",
  "bus-framing": "check `bus.max_transfer`, and that the `pinout` has the board's CS and RESET",
  "known-instruction": "remove the step, or correct its code",
  "parameters": "give the step the parameters that the datasheet prints",
  "address-range": "correct the size, the offsets or `memory` under `geometry`",
  "pixel-format":
    "select the expected bits a pixel in `init`, and give them as the bus's `pixel_bits` in the controller spec",
  "fast-write-window": "remove `features.fast_write`",
  "memory-cleared": "move the step that switches the display on to the end of `init`",
  "quiet-asleep": "move the step to before the chip sleeps, or to after it wakes",
  "safe-limits": "give that field an allowed value in this step; a switch is 0 when it is `off`. " +
    "Remove a step whose instruction must not be sent",
  "safe-order": "move this step after the one that it needs, and give that one the expected `wait`",
  "whole-refresh":
    "raise `busy.timeout` in the controller spec, and mark each instruction that starts a refresh with `busy: refreshing`",
  "high-voltage":
    "`full_refresh` and `partial_refresh` must switch them on, refresh, and switch them off",
  "own-waveform":
    "remove the steps that load a waveform, a voltage or a temperature, and select the chip's own sensor",
  "old-picture":
    "check that `write_old` starts at the first byte of the old picture's memory, that `enter_sleep` keeps it, and that no step bypasses or inverts it",
  "partial-count":
    "lower `partial_refreshes` in the controller spec, and check that `full_refresh` is a full one",
  "runs": OWN_FAULT,
  "call-result": OWN_FAULT,
  "nothing-sent": OWN_FAULT,
  "sent-once": OWN_FAULT,
  "stops-on-failure": OWN_FAULT,
  "picture": OWN_FAULT,
  "function-values":
    "check the `bits` and the `symbol` of that field in the controller spec, and that no later step of the operation undoes it",
  "same-trace": OWN_FAULT,
};
