import { diagnostic } from "../dsl/diagnostic.ts";
import type { Path } from "../dsl/location.ts";
import type { Context } from "./context.ts";

/** Reports that the value at `path` of the module asks for what the controller `cannot` do. */
export function refuse(context: Context, path: Path, cannot: string, remedy: string): void {
  const parameters = { controller: context.controller.name, cannot, remedy };
  context.diagnostics.push(
    diagnostic("beyond-controller", context.module.locate(path), parameters),
  );
}
