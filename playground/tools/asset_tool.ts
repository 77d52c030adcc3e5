import { kindOf, tagAt } from "../../compiler/assets/asset_file.ts";
import type { PixelPlan } from "../../compiler/plan/plan.ts";
import { LIMITS } from "../../dsl/limits.ts";
import { namesUnder, withEntry, withoutFile } from "../editor/spec_edits.ts";
import { type Desk, FIX_FIRST, Refusal, type Tool } from "../page/desk.ts";
import { button, type Content, element, manualLink } from "../page/dom.ts";
import { problemList } from "../page/problems_view.ts";
import { runnerOf } from "../page/runner_of.ts";
import { filePicker, labelled, note, Outcome, outputOf, textField } from "./controls.ts";
import { freeName, stemOf } from "./names.ts";

const SIGNATURE_BYTES = 64;

/** What a file becomes in the spec. */
interface Entry {
  kind: "font" | "image";
  keys: Record<string, string>;
}

/** Adds fonts and images to the spec. A file that does not compile leaves the spec as it was. */
export function mount(panel: HTMLElement, desk: Desk): Tool {
  const trial = runnerOf("compile", 120_000, 1000);
  const size = Object.assign(textField(), { type: "number", value: "16", min: "1" });
  const outcome = new Outcome();
  const shelf = element("div", "stack");
  panel.replaceChildren(
    element(
      "div",
      "choices",
      labelled("Drop or choose a TTF, OTF, BDF, PNG or JPEG", filePicker(true, take)),
      labelled("Size of a new font, in pixels", size),
    ),
    outcome.element,
    shelf,
    element(
      "p",
      "hint",
      "The files stay in your browser. ",
      manualLink("fonts-and-images", "About fonts and images"),
    ),
  );

  function take(files: File[]): void {
    outcome.of("Reading…", async () => {
      const notes: Content[] = [];
      for (const file of files) notes.push(...await add(file));
      return notes;
    });
  }

  async function add(dropped: File): Promise<Content[]> {
    const refused = (reason: string): HTMLElement => {
      return note("bad", `${dropped.name} was not added.`, reason);
    };
    if (dropped.size > LIMITS.assetBytes) {
      return [refused(`A file may have up to ${LIMITS.assetBytes / 2 ** 20} MiB.`)];
    }
    // A copy, as the browser refuses to read a file that has since changed on disk.
    const file = new File([await dropped.arrayBuffer()], dropped.name);
    const before = desk.spec();
    if (before.yaml.includes(`./${file.name}`) || await isMissed(file)) {
      await desk.files.add(file);
      desk.edit(desk.spec().yaml);
      return [note("good", `The spec now has ${file.name}.`)];
    }
    const { family } = (await desk.result("compilation")).driver!.plan;
    if (family.kind === "character") {
      return [refused("A character display takes only glyphs. Pick a pixel display first.")];
    }
    const entry = await entryOf(file, family, `${size.value} px`);
    if (entry === undefined) return [refused("It is no TTF, OTF or BDF font, and no PNG or JPEG.")];
    const key = `${entry.kind}s`;
    const name = freeName(stemOf(file.name, entry.kind), namesUnder(before.yaml, key));
    const yaml = withEntry(before.yaml, key, name, { file: `./${file.name}`, ...entry.keys });
    if (yaml === undefined) throw new Refusal(FIX_FIRST);
    const { driver, diagnostics } = await outputOf(trial, { yaml, files: [...before.files, file] });
    if (driver === undefined) {
      const errors = diagnostics.filter(({ severity }) => severity === "error");
      return [refused(""), problemList(errors)];
    }
    if (desk.spec().yaml !== before.yaml) return [refused("The spec has changed. Add it again.")];
    await desk.files.add(file);
    desk.edit(yaml);
    desk.show({ [entry.kind]: name });
    return [note("good", `Added ${file.name}`, `as \`${key}.${name}\`. Its keys are in the spec.`)];
  }

  /** Whether the spec asks for a file of this name, as one from a link may. */
  function isMissed({ name }: File): Promise<boolean> {
    return desk.result("compilation").then(() => false, () => desk.spec().yaml.includes(name));
  }

  async function remove(file: File): Promise<void> {
    await desk.files.remove(file);
    const { yaml } = desk.spec();
    desk.edit(withoutFile(yaml, file.name) ?? yaml);
    outcome.element.replaceChildren(note("", `Removed ${file.name}.`));
    panel.querySelector("input")!.focus();
  }

  let listed: unknown;
  desk.watch(({ compilation }) => {
    if (compilation === undefined || compilation === listed) return;
    listed = compilation;
    const family = compilation.driver?.plan.family;
    const { fonts = [], images = [] } = family && "assets" in family ? family.assets : {};
    const shows = (kind: Entry["kind"], assets: { name?: string }[]): HTMLElement[] =>
      assets.flatMap(({ name }) => {
        return name ? button(`Show ${kind} ${name}`, () => desk.show({ [kind]: name })) : [];
      });
    const removers = desk.files.all.map((file) =>
      button(`Remove ${file.name}`, () => remove(file))
    );
    const rows = [[...shows("font", fonts), ...shows("image", images)], removers];
    shelf.replaceChildren(
      ...rows.filter((row) => row.length > 0).map((row) => element("div", "row", ...row)),
    );
  });
  return { take };
}

/** Goes by the file's first bytes. The compiler explains a kind of font or image that it refuses. */
async function entryOf(file: File, glass: PixelPlan, size: string): Promise<Entry | undefined> {
  const bytes = new Uint8Array(await file.slice(0, SIGNATURE_BYTES).arrayBuffer());
  const kind = kindOf({ path: file.name, bytes, loadPackage: undefined }) ?? "";
  if (kind.endsWith("image")) return { kind: "image", keys: await fitting(file, glass) };
  if (kind.endsWith("font")) return { kind: "font", keys: { size } };
  const isBdf = tagAt(bytes, 0, SIGNATURE_BYTES).includes("STARTFONT") || /\.bdf$/i.test(file.name);
  return isBdf ? { kind: "font", keys: {} } : undefined;
}

/** The keys that shrink an image to the glass, if it is larger. */
async function fitting(file: File, { width, height }: PixelPlan): Promise<Entry["keys"]> {
  const bitmap = await createImageBitmap(file).catch(() => undefined);
  const fits = bitmap !== undefined && bitmap.width <= width && bitmap.height <= height;
  bitmap?.close();
  return fits ? {} : { width: `${width} px`, height: `${height} px` };
}
