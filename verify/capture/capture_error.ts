import type { Location } from "../../dsl/location.ts";

/** A capture that cannot be checked. With no `place` in the file, the arguments are at fault. */
export class CaptureError extends Error {
  constructor(message: string, readonly help: string, readonly place?: Omit<Location, "file">) {
    super(message);
  }
}
