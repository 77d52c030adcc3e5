import type { Plan } from "../../compiler/plan/plan.ts";
import { byId, element, prose, table } from "./dom.ts";
import { showGlass } from "./glass_view.ts";
import type { Results } from "./pipeline.ts";
import { specStanding } from "./standing.ts";
import { timelineView } from "./timeline_view.ts";
import { verdictView } from "./verdict_view.ts";

/** Shows what is new in `results`. A part that they lack keeps its last content, dimmed. */
export function showResults(results: Results, before: Results): void {
  const { compilation, simulation, verdict } = results;
  const plan = compilation?.driver?.plan;
  dim(".result", plan === undefined);
  // Until the first edit, the glass may hold an earlier picture of this very spec.
  if (simulation || before.compilation) dim(".simulated", simulation === undefined);
  showStatus(results);
  if (plan && compilation !== before.compilation) showWiring(plan);
  if (simulation && simulation !== before.simulation) showGlass(simulation);
  if (simulation && !before.simulation) {
    byId("timeline-panel").replaceChildren(...timelineView(simulation.timeline));
  }
  // An earlier verdict is never left standing, as it could be taken for this spec's.
  const panel = byId("verdict-panel");
  if (!verdict) panel.replaceChildren(element("p", "hint", specStanding(results).headline));
  else if (verdict !== before.verdict) panel.replaceChildren(...verdictView(verdict));
}

function dim(selector: string, isStale: boolean): void {
  for (const part of document.querySelectorAll(selector)) part.classList.toggle("stale", isStale);
}

function showStatus(results: Results): void {
  const { tone, headline, detail } = specStanding(results);
  const status = byId("status");
  const content = element("p", "", element("strong", tone, headline), " ", ...prose(detail));
  // A screen reader would read the same words again.
  if (status.textContent === content.textContent) return;
  status.className = `note ${tone}`;
  status.replaceChildren(content);
}

function showWiring({ description, controller, bus, supply, wiring, cautions }: Plan): void {
  const rows = wiring.map(({ pin, label, connection }) => {
    return [pin, element("code", "", label), connection];
  });
  byId("wiring-panel").replaceChildren(
    element("p", "", element("strong", "", description)),
    element("p", "", `Controller: ${controller}. Supply: ${supply}. Bus: ${bus.summary}.`),
    table(["Pin", "Name", "Connect to"], rows),
    element("p", "hint", "The host is your board. Modules differ, so go by the printed names."),
  );
  byId("cautions").replaceChildren(...cautions.map((caution) => {
    return element("p", "note warn", element("strong", "", "Caution: "), caution);
  }));
}
