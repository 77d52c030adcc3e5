/** The picture of the glass. Until the simulator has loaded, one that it made earlier stands there. */
import type { Picture } from "../../simulator/picture/picture_of.ts";
import { fetchData, type Snapshot } from "../data.ts";
import type { Sight } from "../worker/show_on_glass.ts";
import { byId, element, prose } from "./dom.ts";
import { recall, remember } from "./memory.ts";

/** More would crowd the spec out of the browser's storage. */
const LONGEST_SNAPSHOT = 500_000;

/** A picture as an element. */
export function canvasOf({ width, height, data }: Picture, description: string): HTMLCanvasElement {
  const canvas = blankCanvas(width, height, description);
  canvas.getContext("2d")!.putImageData(new ImageData(data, width, height), 0, 0);
  return canvas;
}

/** Shows what a simulated module shows. */
export function showGlass({ picture, description, remarks }: Sight): void {
  byId("glass").replaceChildren(canvasOf(picture, description));
  byId("remarks").replaceChildren(...remarks.map((remark) => element("p", "", ...prose(remark))));
}

/** Keeps the picture that is shown, for the next visit with this spec. */
export function keepGlass(yaml: string): void {
  const canvas = byId("glass").querySelector("canvas")!;
  const snapshot: Snapshot = { yaml, description: canvas.ariaLabel!, url: canvas.toDataURL() };
  const json = JSON.stringify(snapshot);
  if (json.length <= LONGEST_SNAPSHOT) remember("picture", json);
}

/** Shows a picture of a spec, if the build or the last visit has made one. */
export async function showSnapshot(yaml: string): Promise<void> {
  try {
    const snapshots: Snapshot[] = [await fetchData("first"), JSON.parse(recall("picture") ?? "{}")];
    const snapshot = snapshots.find((each) => each.yaml === yaml);
    if (snapshot === undefined) return;
    const image = Object.assign(new Image(), { src: snapshot.url });
    await new Promise((onload, onerror) => Object.assign(image, { onload, onerror }));
    const canvas = blankCanvas(image.width, image.height, snapshot.description);
    canvas.getContext("2d")!.drawImage(image, 0, 0);
    byId("glass").replaceChildren(canvas);
  } catch {
    // The simulator's own picture follows in any case.
  }
}

function blankCanvas(width: number, height: number, ariaLabel: string): HTMLCanvasElement {
  return Object.assign(element("canvas", ""), { width, height, role: "img", ariaLabel });
}
