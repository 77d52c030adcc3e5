/** The orders of steps that a datasheet prescribes. */
import { z } from "zod";
import { citation } from "../values/citation_schema.ts";
import { time } from "../values/quantities.ts";
import { reject } from "../values/reject.ts";
import { boolean, integer, oneOf, text } from "../values/scalars.ts";
import { bitPattern } from "./bit_pattern.ts";
import { panelSupply } from "./limit_schema.ts";

const flowName = oneOf(
  "power_on",
  "display_on",
  "display_off",
  "sleep",
  "wake_from_sleep",
  "standby",
  "wake_from_standby",
  "power_off",
);

const instructionKeys = {
  command: bitPattern.describe("The instruction code or register. Only 0 and 1 are compared."),
  data: z.array(bitPattern).default([]).describe("Its first parameters, where they are fixed."),
  instruction: text.optional().describe("Its name, where tables share the code."),
  wait: time.optional().describe("The least time until anything else is sent."),
  after: time.optional().describe("The least time since the step before."),
  optional: boolean.default(false).describe(
    "A driver may leave it out, but not send it out of turn.",
  ),
  source: citation.optional(),
};

const step = z.strictObject({
  ...instructionKeys,
  command: instructionKeys.command.optional(),
  nibble: integer(0, 15).optional().describe("One lone pulse on DB7 to DB4 of a 4-bit bus."),
  any_order: z.array(z.strictObject(instructionKeys)).min(1).optional()
    .describe("Steps that may come in any order among themselves."),
}).superRefine(({ command, nibble, any_order }, context) => {
  if ([command, nibble, any_order].filter((key) => key !== undefined).length === 1) return;
  reject(context, "invalid-value", {
    cause: "a step is one thing",
    remedy: "give exactly one of: command, nibble, any_order",
  });
});

/** One chart or sample. A driver may send more, but must send these steps in this order. */
export const flow = z.strictObject({
  flow: flowName.describe("What the steps do."),
  buses: z.array(oneOf("parallel4", "parallel8", "i2c", "spi", "i8080")).optional()
    .describe(
      "The buses that it holds for. A backpack is parallel4, and spi3 is spi. Default: all.",
    ),
  panel_supply: panelSupply,
  protects: boolean.default(false).describe("It protects the part, so no waiver can lift it."),
  only_as_listed: z.array(text).default([])
    .describe("Instructions that may not be sent with other values, or out of turn, meanwhile."),
  source: citation,
  steps: z.array(step).min(1).describe("The steps, in order."),
});

/** One chart or sample. */
export type Flow = z.output<typeof flow>;

/** What a flow does. */
export type FlowName = Flow["flow"];

/** One step of a flow. */
export type FlowStep = Flow["steps"][number];
