import type { Plan } from "../../../compiler/plan/plan.ts";
import { classPrefix } from "../../c/render_c.ts";
import type { GeneratedFile } from "../../target.ts";
import { constructorOf, parametersOf } from "./constructor_of.ts";
import { renderCpp } from "./render_cpp.ts";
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
  const forwarded = parametersOf(plan).map((parameter) => parameter.name).join(", ");
  const context = {
    flags: {
      UTF8: !isCharacter || family.charset !== undefined,
    },
    pieces: { family: isCharacter ? characterMethods : pixelMethods, pixel },
    generated: {
      display_constructor: constructorOf(plan, `${classPrefix(plan)}Display`, [
        `port_(${forwarded})`,
      ]),
      functions: specMethods(plan),
    },
  };
  return [
    { path: `${name}_arduino.h`, content: renderCpp(header, plan, context) },
    { path: `${name}_arduino.cpp`, content: renderCpp(source, plan, context) },
  ];
}
