import type { Font } from "../../../compiler/plan/features.ts";
import type { Plan } from "../../../compiler/plan/plan.ts";
import { hex } from "../../../dsl/figures.ts";
import { classPrefix } from "../../c/render_c.ts";
import { amount } from "../../shared/constant.ts";
import type { GeneratedFile } from "../../target.ts";
import { constructorOf, parametersOf } from "./constructor_of.ts";
import { byteConstants, renderCpp, wrappedList } from "./render_cpp.ts";
import characterMethods from "./runtime/display/character.h" with { type: "text" };
import source from "./runtime/display/display.cpp" with { type: "text" };
import header from "./runtime/display/display.h" with { type: "text" };
import pixel from "./runtime/display/pixel.cpp" with { type: "text" };
import pixelMethods from "./runtime/display/pixel.h" with { type: "text" };
import { specMethods } from "./spec_methods.ts";

/** The class that derives from `Print`. */
export function displayFiles(plan: Plan): GeneratedFile[] {
  const { family, name } = plan;
  const isCharacter = family.kind === "character";
  const advances = isCharacter ? undefined : advancesOf(family.font);
  const forwarded = parametersOf(plan).map((parameter) => parameter.name).join(", ");
  const context = {
    flags: {
      UTF8: !isCharacter || family.charset !== undefined,
      PROPORTIONAL: (advances?.others.length ?? 0) > 0,
    },
    pieces: { family: isCharacter ? characterMethods : pixelMethods, pixel },
    generated: {
      display_constructor: constructorOf(plan, `${classPrefix(plan)}Display`, [
        `port_(${forwarded})`,
      ]),
      functions: specMethods(plan),
      ...advances && {
        advance: byteConstants([amount("ADVANCE", advances.usual)]),
        other_advances: wrappedList("", advances.others, ""),
      },
    },
  };
  return [
    { path: `${name}_arduino.h`, content: renderCpp(header, plan, context) },
    { path: `${name}_arduino.cpp`, content: renderCpp(source, plan, context) },
  ];
}

/** The fallback glyph's width, and a table entry for each character of another width. */
function advancesOf({ glyphs, ranges, fallback }: Font): { usual: number; others: string[] } {
  const usual = glyphs[fallback]?.width ?? 0;
  const others: string[] = [];
  for (const { first, last, code } of ranges) {
    for (let point = first; point <= last; point++) {
      const width = glyphs[code + point - first]?.width;
      if (width !== usual) others.push(`{${hex(packedUtf8(point))}, ${width}}`);
    }
  }
  return { usual, others };
}

function packedUtf8(point: number): number {
  const bytes = new TextEncoder().encode(String.fromCodePoint(point));
  return bytes.reduce((packed, byte) => packed * 256 + byte, 0);
}
