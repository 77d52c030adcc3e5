/** Rules that the simulator checks as the traffic arrives, and what each demands. */
export const TRAFFIC_RULES = {
  "power-on-wait": "nothing is sent until the supply has settled",
  "reset-pulse": "the reset pulse comes in time and is long enough",
  "busy": "nothing is sent while the controller is busy",
  "instruction-gap": "minimum times between instructions hold",
  "setup-time": "RS, R/W and data stand long enough before a strobe",
  "hold-time": "RS, R/W and data stay long enough after a strobe",
  "pulse-width": "strobes are long enough",
  "cycle-time": "strobes are far enough apart",
  "read-timing": "reads follow an address, and are sampled while valid",
  "bus-contention": "one side drives the data lines",
  "bus-clock": "the clock is within the rating",
  "bus-mode": "the SPI mode and the interface width suit the bus",
  "bus-address": "the I2C address is the module's",
  "bus-framing": "transactions fit max_transfer, with valid control bytes",
  "known-instruction": "every instruction is in the datasheet's table",
  "parameters": "instructions have their number of parameters, with fixed bits as printed",
  "address-range": "data goes to memory that exists",
  "pixel-format": "pixels are sent in the format that is selected",
  "fast-write-window": "high-speed writes fill whole groups",
  "memory-cleared": "the memory is written before the display goes on",
  "quiet-asleep": "a sleeping controller is sent only what wakes it",
  "safe-limits": "no value or instruction passes a limit that protects the part",
  "safe-order": "supplies and outputs go on and off in the order that protects the part",
  "whole-refresh": "no reset cuts an e-paper refresh short",
  "high-voltage": "e-paper's high voltages are on for a refresh, and off after it",
  "own-waveform": "e-paper is driven by the panel's own waveform for its temperature",
  "old-picture": "at a partial refresh, the old picture in memory is the one on the glass",
  "partial-count": "a full refresh follows a few partial ones",
} as const;

/** Every rule by its stable id, and what it demands. */
export const RULES = {
  "supply-range": "the supply is within the rating",
  "oscillator-margin": "the timing margin covers the slowest oscillator",
  "glass-mounting": "the spec mounts the glass as the module's datasheet does",
  "reset-values": "the controller spec's reset values are the datasheet's",
  "contrast-range": "set_contrast reaches every safe value of the datasheet's field",
  "power-on-order": "init sends the datasheet's steps in order, with their values and waits",
  "display-on-order": "the display goes on in the prescribed steps",
  "display-off-order": "the display goes off in the prescribed steps",
  "sleep-order": "sleep is entered in the prescribed steps",
  "standby-order": "standby is entered in the prescribed steps",
  "wake-order": "sleep and standby are left in the prescribed steps",
  "power-off-order": "the power goes off in the prescribed steps",
  "register-values": "after init every field holds its default or the prescribed value",
  "warm-defaults": "init relies on no default that a warm start does not restore",
  "display-lit": "after init the display is on, and driven as its glass needs",
  ...TRAFFIC_RULES,
} as const;

/** A rule's id. */
export type Rule = keyof typeof RULES;

/** The id of a rule that the simulator checks by itself. */
export type TrafficRule = keyof typeof TRAFFIC_RULES;
