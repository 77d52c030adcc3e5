/** How the C harness reaches the functions whose names or types differ between drivers. */
import type { Assets } from "../../compiler/plan/assets.ts";
import type { PixelPlan, Plan } from "../../compiler/plan/plan.ts";
import { choiceMacro } from "../../targets/c/spec_functions.ts";
import { ownFunctions } from "../calls/function_calls.ts";
import { ALIGNMENTS, type Argument, type Call, type Style, type Text } from "../calls/script.ts";

/** The statements of `functions.inc`. A choice arrives as its index, and goes in as its macro. */
export function dispatchOf(plan: Plan): string {
  const { name, bus, family } = plan;
  const lines = ownFunctions(plan).map((owner, index) => {
    const values = owner.parameters.map((parameter, at) => {
      const value = `call->values[${at}]`;
      if (parameter.type !== "choice") return value;
      let unused = 0;
      while (parameter.choices.some((choice) => choice.value === unused)) unused++;
      return parameter.choices.map((choice, place) => {
        return `${value} == ${place} ? ${choiceMacro(plan, owner, parameter.name, choice.name)} : `;
      }).join("") + unused;
    });
    return `if (IS(call) && n[0] == ${index}) return ${name}_${owner.name}(${
      ["d", ...values].join(", ")
    });`;
  });
  if (family.kind !== "character" && family.kind !== "epaper") {
    const list = bus.kind === "i8080" && bus.width === 16 ? "words" : "bytes";
    lines.push(
      `if (IS(send_command)) return ${name}_send_command(d, n[0], call->${list}, call->count);`,
    );
  }
  if (family.kind !== "character") lines.push(...assetDispatch(name, family.assets));
  return lines.join("\n") + "\n";
}

/** A font or an image arrives as its index. */
function assetDispatch(prefix: string, { fonts, images }: Assets): string[] {
  const list = (kind: string, names: (string | undefined)[]): string => {
    const items = names.map((name) => name === undefined ? "NULL" : `&${prefix}_${kind}_${name}`);
    return `static const struct ${prefix}_${kind} *const ${kind}s[] = {${items.join(", ")}};`;
  };
  const labels = [
    list("font", fonts.map(({ name }) => name)),
    "if (IS(draw_label) || IS(label_width)) return label(call, fonts[n[0]]);",
  ];
  return images.length === 0 ? labels : [
    ...labels,
    list("image", images.map(({ name }) => name)),
    `if (IS(draw_image)) return ${prefix}_draw_image(d, n[1], n[2], images[n[0]]);`,
    `if (IS(draw_mask)) return ${prefix}_draw_mask(d, n[1], n[2], images[n[0]], n[3]);`,
  ];
}

/** The arguments of a call, as the harness and the dispatch expect them. */
export function dispatched(call: Call, plan: Plan): (Text | number | boolean)[] {
  const assets = (): Assets => (plan.family as PixelPlan).assets;
  switch (call[0]) {
    case "call":
      return functionArguments(plan, call[1], call[2]);
    case "draw_label":
      return labelArguments(assets(), call[1], call[2], call[3], call[4]);
    case "label_width":
      return labelArguments(assets(), 0, 0, call[1], { color: 0, ...call[2] });
    case "draw_image":
    case "draw_mask": {
      const index = assets().images.findIndex(({ name }) => name === call[3]);
      return [index, call[1], call[2], call[4] ?? 0];
    }
    default: {
      const [, ...values] = call;
      return values;
    }
  }
}

function labelArguments(
  { fonts }: Assets,
  x: number,
  y: number,
  text: Text,
  { font, color, background, scale = 0, align = "left", width = 0 }: Style,
): (Text | number | boolean)[] {
  const index = fonts.findIndex(({ name }) => name === font);
  const alignment = ALIGNMENTS.includes(align) ? ALIGNMENTS.indexOf(align) : ALIGNMENTS.length;
  const isOpaque = background !== undefined;
  return [index, x, y, color, background ?? 0, isOpaque, scale, alignment, width, text];
}

function functionArguments(
  plan: Plan,
  name: string,
  values: Argument[],
): [index: number, values: number[]] {
  const functions = ownFunctions(plan);
  const index = functions.findIndex((each) => each.name === name);
  return [
    index,
    functions[index]!.parameters.map((parameter, at) => {
      if (parameter.type !== "choice") return Number(values[at]);
      return parameter.choices.findIndex((choice) => choice.name === values[at]);
    }),
  ];
}
