import { formatTime } from "../../dsl/figures.ts";
import type { Desk, Tool } from "../page/desk.ts";
import { button, type Content, element, manualLink, prose } from "../page/dom.ts";
import { showGlass } from "../page/glass_view.ts";
import { recall, remember } from "../page/memory.ts";
import { codeField, labelled, listing, note, Outcome } from "./controls.ts";
import { runSandboxed } from "./run_sandboxed.ts";

const HINT = "`display` is ready to draw. A font `big` is `fontBig`, and an image `logo` is " +
  "`imageLogo`. The code can reach nothing else. ";
const NOTHING_SENT = "Nothing was sent to the display. If its driver has `show`, end with " +
  "`await display.show()`.";

/** Runs the visitor's calls on the generated driver. Nothing runs until they ask for it. */
export function mount(panel: HTMLElement, desk: Desk): Tool {
  const code = codeField();
  const outcome = new Outcome();
  let running: AbortController | undefined;
  const start = button("Run", run);
  const stop = button("Stop", () => running?.abort());
  start.className = "primary";
  const links = [manualLink("drawing", "Drawing"), ", ", manualLink("drivers", "all functions")];
  panel.replaceChildren(
    labelled("Your calls, in JavaScript. Ctrl+Enter runs them", code),
    element("div", "row", start, stop, element("p", "hint", ...prose(HINT), ...links)),
    outcome.element,
  );
  stop.disabled = true;

  function run(): void {
    running?.abort();
    const own = running = new AbortController();
    stop.disabled = false;
    outcome.of("Running…", () => draw(own.signal)).then(() => {
      if (running !== own) return;
      if (document.activeElement === stop) start.focus();
      stop.disabled = true;
    });
  }

  async function draw(signal: AbortSignal): Promise<Content[]> {
    const { kit } = await desk.result("simulation");
    const drawing = await runSandboxed({ code: code.value, kit }, signal);
    const { picture, log, faults, elapsedNs, error } = drawing;
    if (picture) showGlass({ picture, description: "What your code drew", remarks: [] });
    const time = elapsedNs === 0
      ? NOTHING_SENT
      : `In simulation, the calls took ${formatTime(elapsedNs)}.`;
    return [
      error === undefined ? note("good", "Done.", time) : note("bad", "It did not finish.", error),
      ...faults.map((fault) => note("warn", "Fault:", fault)),
      ...log.length > 0 ? [listing("What your code logged", log.join("\n"))] : [],
    ];
  }

  code.value = recall("drawing") ?? "";
  code.addEventListener("input", () => remember("drawing", code.value));
  code.addEventListener("keydown", ({ key, ctrlKey, metaKey }) => {
    if (key === "Enter" && (ctrlKey || metaKey)) run();
  });
  // The example follows the display, until the visitor changes it.
  let example = "";
  desk.watch(({ simulation }) => {
    if (simulation === undefined || simulation.kit.example === example) return;
    if (code.value === example) code.value = simulation.kit.example;
    example = simulation.kit.example;
  });
  return {};
}
