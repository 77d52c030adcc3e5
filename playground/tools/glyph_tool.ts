import { isAssetName, NAME_RULE } from "../../dsl/module/asset_names.ts";
import { withEntry } from "../editor/spec_edits.ts";
import { type Desk, FIX_FIRST, type Tool } from "../page/desk.ts";
import { button, element, manualLink, setOptions } from "../page/dom.ts";
import type { Compilation } from "../worker/jobs.ts";
import { choice, labelled, note, textField } from "./controls.ts";
import { DotGrid } from "./dot_grid.ts";
import { freeName } from "./names.ts";

type Driver = Required<Compilation>["driver"];

const NEW = "";

/** Draws the glyphs of a character display. Each change is written to the spec's `glyphs`. */
export function mount(panel: HTMLElement, desk: Desk): Tool {
  const grid = new DotGrid(save);
  const list = choice([]);
  const [name, character] = [textField(), textField("optional, such as ♥")];
  const message = Object.assign(element("div", "outcome"), { role: "status" });
  const remove = button("Remove glyph", () => write(list.value, undefined));
  const fields = element(
    "div",
    "choices",
    labelled("Glyph", list),
    labelled("Name", name),
    labelled("Character that prints it", character),
    element("div", "row", remove),
  );
  const hint = element("p", "hint", "Click or drag, or use the arrow keys and Space. ");
  hint.append(manualLink("text", "About glyphs"));
  const form = element("div", "glyph", grid.element, element("div", "stack", fields, hint));
  panel.replaceChildren(form, message);
  let driver: Driver | undefined;
  let names: string[] = [];

  function offer(chosen: string): void {
    setOptions(list, [...names.map((each): [string, string] => [each, each]), [NEW, "A new one"]]);
    list.value = chosen;
    remove.disabled = chosen === NEW;
  }

  /** Fills the form from the compiled spec. */
  function load(): void {
    const family = driver?.plan.family;
    form.hidden = family?.kind !== "character";
    const other = "Glyphs are for character displays. This one takes a font or an image.";
    message.replaceChildren(...family && form.hidden ? [element("p", "note", other)] : []);
    if (family?.kind !== "character") return;
    const glyph = driver!.glyphs[list.value];
    grid.show(glyph?.rows ?? Array(family.glyphRows).fill(0));
    remove.disabled = glyph === undefined;
    // What the visitor is typing stays.
    if (document.activeElement !== name) name.value = list.value || freeName("glyph", names);
    if (document.activeElement !== character) character.value = glyph?.character ?? "";
  }

  function refuse(reason: string): void {
    message.replaceChildren(note("bad", "The glyph is not saved.", reason));
  }

  function save(): void {
    if (!isAssetName(name.value)) return refuse(`A name has ${NAME_RULE}, such as \`arrow_up\`.`);
    if (name.value !== list.value && names.includes(name.value)) {
      return refuse("Another glyph has this name.");
    }
    if ([...character.value.normalize()].length > 1) return refuse("Give one character, or none.");
    write(name.value, { ...character.value && { character: character.value }, rows: grid.rows });
  }

  function write(key: string, glyph: object | undefined): void {
    const yaml = withEntry(desk.spec().yaml, "glyphs", key, glyph, list.value || key);
    if (yaml === undefined) return refuse(FIX_FIRST);
    message.replaceChildren();
    names = [...names.filter((each) => each !== list.value), ...glyph ? [key] : []];
    offer(glyph ? key : NEW);
    desk.edit(yaml);
    enter();
  }

  function enter(): void {
    desk.show({ glyph: list.value || undefined });
  }

  list.addEventListener("change", () => {
    load();
    enter();
  });
  for (const field of [name, character]) field.addEventListener("change", save);
  desk.watch(({ compilation }) => {
    if (compilation === undefined || compilation.driver === driver && driver) return;
    if (compilation.driver === undefined) {
      return message.replaceChildren(note("bad", "The spec has errors.", "See the list below it."));
    }
    const isFirst = driver === undefined;
    driver = compilation.driver;
    names = Object.keys(driver.glyphs);
    offer(names.includes(list.value) ? list.value : isFirst ? names[0] ?? NEW : NEW);
    load();
  });
  form.hidden = driver?.plan.family.kind !== "character";
  return { enter };
}
