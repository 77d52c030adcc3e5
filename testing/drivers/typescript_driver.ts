/** Generated TypeScript drivers for tests. A `spec` is as in specs.ts. */
import { driverFile } from "../../targets/typescript/driver_file.ts";
import type { Display as Character } from "../../targets/typescript/runtime/family/character.ts";
import type { Display as Color } from "../../targets/typescript/runtime/family/color.ts";
import type { Display as Monochrome } from "../../targets/typescript/runtime/family/monochrome.ts";
import { planOf } from "../specs/specs.ts";

type Public<T> = { [Key in keyof T]: T[Key] };

/** The methods of every family. A driver has those of its own. */
export type AnyDisplay = Public<Character> & Public<Color> & Public<Monochrome>;

/** Generates a driver and imports it. */
export async function loadDriver(
  spec: string,
  others?: Record<string, string | Uint8Array>,
): Promise<{ Display: new (port: object, options?: object) => AnyDisplay }> {
  const { content } = driverFile(planOf(spec, undefined, others));
  return await import(`data:application/typescript,${encodeURIComponent(String(content))}`);
}
