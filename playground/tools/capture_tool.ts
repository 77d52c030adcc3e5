import type { Start } from "../../verify/capture/replay.ts";
import { type Desk, Refusal, type Tool } from "../page/desk.ts";
import { button, type Content, element, manualLink } from "../page/dom.ts";
import { canvasOf } from "../page/glass_view.ts";
import { problemList } from "../page/problems_view.ts";
import { runnerOf } from "../page/runner_of.ts";
import type { CaptureFindings } from "../worker/jobs.ts";
import {
  choice,
  filePicker,
  fold,
  itemsIn,
  labelled,
  listing,
  note,
  Outcome,
  outputOf,
  textField,
} from "./controls.ts";

const STARTS: Record<Start | "", string> = {
  "": "Find it out",
  "power-on": "At power-on",
  "init": "At init",
  "running": "On a running display",
};

/** Checks a logic analyser's capture against the spec's display. */
export function mount(panel: HTMLElement, desk: Desk): Tool {
  const runner = runnerOf("capture", 600_000, 1000);
  const [channels, at] = [textField("D0=RS, D1=E"), textField("the end")];
  const start = choice(Object.entries(STARTS));
  const outcome = new Outcome();
  const again = Object.assign(button("Check again", check), { disabled: true });
  const options = element(
    "div",
    "choices",
    labelled("Channels (`--channel`)", channels),
    labelled("It begins (`--start`)", start),
    labelled("Show the glass at, in ms (`--at`)", at),
  );
  panel.replaceChildren(
    labelled(
      "Pick the display above. Then drop or choose a .sr, .vcd or .csv",
      filePicker(false, take),
    ),
    fold("More options", options),
    element("div", "row", again, element("p", "hint", manualLink("captures", "About captures"))),
    outcome.element,
  );
  let file: File;

  function take([first]: File[]): void {
    file = first!;
    again.disabled = false;
    check();
  }

  function check(): void {
    outcome.of(`Checking ${file.name}…`, async () => {
      const atNs = at.value.trim() === "" ? undefined : 1e6 * Number(at.value);
      if (atNs !== undefined && !(atNs >= 0)) throw new Refusal("Write the time as in `250`.");
      const { plan } = (await desk.result("compilation")).driver!;
      const output = await outputOf(runner, {
        spec: desk.spec(),
        file,
        options: { mappings: itemsIn(channels), start: start.value as Start || undefined, atNs },
      });
      const subject = element("p", "hint", `${file.name}, checked against: ${plan.description}`);
      if ("verdict" in output) return [subject, ...findingsView(output)];
      return [subject, note("bad", "The capture was not checked."), problemList(output.problems)];
    });
  }

  return { take };
}

function findingsView({ verdict, picture, report }: CaptureFindings): Content[] {
  const { ok, shows, text, cause, unreadable } = verdict;
  if (unreadable !== undefined) return [note("bad", "The capture cannot be judged.", unreadable)];
  const seen = `In simulation, the glass shows ${shows}.`;
  const description = `The capture shows: ${text?.join("\n") ?? shows}`;
  return [
    ok
      ? note("good", "The capture has no fault.", seen)
      : note("bad", "The capture has a fault.", `${seen} First cause: ${cause}.`),
    picture ? element("div", "glass", canvasOf(picture, description)) : "",
    fold("Every instruction and check", listing("The report on the capture", report)),
  ];
}
