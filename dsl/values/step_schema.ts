import { z } from "zod";
import type { Citation } from "../citation.ts";
import { LIMITS } from "../limits.ts";
import { citation } from "./citation_schema.ts";
import { time } from "./quantities.ts";
import { reject } from "./reject.ts";
import { integer, rawScalar, text } from "./scalars.ts";
import { type Waiver, waiversSchema } from "./waivers_schema.ts";

/** What follows an instruction's name, as written: one field, raw parameters, or named fields. */
export type Operands = string | string[] | Record<string, string>;

/** One step of a sequence. `wait` is the least time until the next one. */
export type SpecStep =
  & { wait?: number; source?: Citation; note?: string; waivers?: Waiver[] }
  & (
    | { kind: "instruction"; name: string; operands?: Operands }
    | { kind: "command"; command: number; data: number[] }
    | { kind: "register"; register: number; value: number }
    | { kind: "run"; sequence: string }
    | { kind: "wait"; wait: number }
  );

const operands = z.union([rawScalar, z.array(rawScalar), z.record(z.string(), rawScalar), z.null()])
  .describe("An instruction's named fields, the value of its only field, or its raw parameters.");

const unit = integer(0, 0xFFFF);

const mapStep = z.object({
  command: unit.optional().describe("A raw instruction code, such as 0x38."),
  data: z.union([z.array(unit), unit.transform((only) => [only])]).optional()
    .describe("Raw data that follows the command."),
  register: unit.optional().describe("A raw register number, such as 0x01 or R01."),
  value: unit.optional().describe("What to write to the register."),
  wait: time.optional().describe("The least time until the next step."),
  run: text.optional().describe("The name of a sequence whose steps run here."),
  source: citation.optional(),
  note: text.optional().describe("What the step is for, for the generated comment."),
  waivers: waiversSchema.optional().describe("Datasheet rules that this step alone may break."),
}).catchall(operands);

const bareName = z.string().transform((name): SpecStep => ({ kind: "instruction", name }));

/** One step. */
export const stepSchema: z.ZodType<SpecStep> = z.union([bareName, mapStep.transform(classify)]);

/** A list of steps. The compiler resolves the names of instructions, fields and sequences. */
export const steps: z.ZodType<SpecStep[]> = z
  .array(stepSchema)
  .superRefine(checkLimits)
  .meta({ id: "steps" });

function classify(written: z.output<typeof mapStep>, context: z.RefinementCtx): SpecStep {
  const { wait, source, note, waivers, run, command, data, register, value, ...rest } = written;
  const [named] = Object.entries(rest);
  const common = { wait, source, note, ...waivers && { waivers } };
  const actions = Object.keys(written).filter((key) =>
    !/^(wait|source|note|waivers|data|value)$/.test(key)
  );
  if (actions.length > 1) {
    const cause = `has both \`${actions[0]}\` and \`${actions[1]}\``;
    return reject(context, "bad-step", { cause }, [actions[1]!]);
  }
  if (data !== undefined && command === undefined) {
    return reject(context, "bad-step", { cause: "has `data` but no `command`" }, ["data"]);
  }
  if ((register === undefined) !== (value === undefined)) {
    return reject(context, "bad-step", { cause: "needs both `register` and `value`" });
  }
  if (command !== undefined) return { kind: "command", command, data: data ?? [], ...common };
  if (register !== undefined && value !== undefined) {
    return { kind: "register", register, value, ...common };
  }
  if (run !== undefined) return { kind: "run", sequence: run, ...common };
  if (named !== undefined) {
    return { kind: "instruction", name: named[0], operands: named[1] ?? undefined, ...common };
  }
  if (wait !== undefined) return { kind: "wait", ...common, wait };
  return reject(context, "bad-step", { cause: "does nothing" });
}

function checkLimits(list: { wait?: number }[], context: z.RefinementCtx): void {
  if (list.length > LIMITS.steps) {
    const found = `a list of ${list.length} steps`;
    reject(context, "over-limit", {
      found,
      limit: String(LIMITS.steps),
      remedy: "remove steps, or send several bytes in one with `data`",
    });
  }
  const totalNs = list.reduce((sum, step) => sum + (step.wait ?? 0), 0);
  if (totalNs > LIMITS.waitNs) {
    const found = `a total wait of ${totalNs / 1e9} s`;
    reject(context, "over-limit", {
      found,
      limit: `${LIMITS.waitNs / 1e9} s`,
      remedy: "check the unit of each `wait`: `s`, `ms` and `us` are easily mixed up",
    });
  }
}
