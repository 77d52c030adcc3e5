/** Schemas that fonts and images share. */
import { z } from "zod";
import { quote } from "../diagnostics/wording.ts";
import { reject } from "../values/reject.ts";
import { readInteger, type Scalar, scalar } from "../values/scalars.ts";
import { isAssetName, NAME_RULE } from "./asset_names.ts";

/** The name of a glyph, a font or an image. */
export function nameOf(what: string, example: string): Scalar<string> {
  return scalar((text, context) => {
    if (isAssetName(text)) return text;
    return reject(context, "invalid-value", {
      cause: `${quote(text)} cannot name ${what}`,
      remedy: `use ${NAME_RULE}, such as \`${example}\``,
    });
  });
}

/** A length from 1 to `max`: `48 px`, or `48`. */
export function pixels(max: number): Scalar<number> {
  return scalar((text, context) => {
    const digits = /^(-?\d+)\s*(px)?$/i.exec(text)?.[1];
    if (digits !== undefined) return readInteger(String(Number(digits)), context, 1, max);
    return reject(context, "bad-quantity", {
      text,
      quantity: "whole number of pixels",
      example: "48 px",
    });
  }).meta({ type: ["integer", "string"], minimum: 1, maximum: max, examples: ["48 px"] });
}

/** What a map of fonts or of images may hold. */
interface Naming {
  /** Such as "a font". */
  what: string;
  example: string;
  /** Names that the generated code has after the same prefix. */
  taken: string[];
  most: number;
}

/** Fonts or images by names that are safe, and distinct, in every target. */
export function byName<Entry extends z.ZodType>(
  entry: Entry,
  { what, example, taken, most }: Naming,
): z.ZodRecord<Scalar<string>, Entry> {
  const name = nameOf(what, example).superRefine((text, context) => {
    if (!taken.includes(text) && !text.endsWith("_t")) return;
    reject(context, "invalid-value", {
      cause: `${quote(text)} cannot name ${what}: the generated code has such a name already`,
      remedy: `choose another, such as \`${example}\``,
    });
  });
  return z.record(name, entry).superRefine((entries, context) => {
    const names = Object.keys(entries);
    if (names.length > most) {
      const found = `a map of ${names.length} entries`;
      return reject(context, "over-limit", { found, limit: `${most}`, remedy: "remove some" });
    }
    const owners = new Map<string, string>();
    for (const name of names) {
      const [, stem = "", size] = /^(.+)_(width|height|ascent)$/.exec(name) ?? [];
      if (names.includes(stem)) {
        reject(context, "invalid-value", {
          cause: `${quote(name)} is also the name of the constant for the ${size} of ${
            quote(stem)
          }`,
          remedy: "choose another name for one of them",
        }, [name]);
      }
      // In camelCase, nothing is left of an underscore before a digit.
      const spelling = name.replace(/_(?=\d)/g, "");
      const owner = owners.get(spelling);
      owners.set(spelling, name);
      if (owner === undefined) continue;
      reject(context, "invalid-value", {
        cause: `${quote(name)} and ${quote(owner)} would have one name in TypeScript`,
        remedy: "make them differ in a letter or a digit",
      }, [name]);
    }
  });
}
