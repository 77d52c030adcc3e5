import { pictureOf } from "../../simulator/picture/picture_of.ts";
import { romFont } from "../../simulator/picture/rom_font.ts";
import { checkCapture } from "../../verify/capture/check_capture.ts";
import { formatCapture } from "../../verify/capture/format_capture.ts";
import { captureFileOf, captureProblem } from "./capture_file.ts";
import type { Inputs, Outputs } from "./jobs.ts";
import { reopenSpec } from "./open_spec.ts";

/** Holds a capture against the spec's display, as `verify --capture` does. */
export async function checkCaptureFile(input: Inputs["capture"]): Promise<Outputs["capture"]> {
  const { spec, file, options } = input;
  const { module, facts } = await reopenSpec(spec);
  try {
    const { verdict, glass } = checkCapture(captureFileOf(file), module, facts, options);
    const { ok, shows, text, cause, unreadable } = verdict;
    return {
      verdict: { ok, shows, text, cause, unreadable },
      picture: glass && pictureOf(glass, romFont(module)),
      report: formatCapture(verdict, facts.family, true),
    };
  } catch (error) {
    return { problems: [captureProblem(error, file)] };
  }
}
