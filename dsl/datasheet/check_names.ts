import { type Diagnostic, diagnostic } from "../diagnostic.ts";
import type { Loaded } from "../load_spec.ts";
import type { Path } from "../location.ts";
import { bitMask } from "./bit_pattern.ts";
import type { ChipDatasheet, ModuleDatasheet } from "./datasheet_schema.ts";
import { patternsOf, symbolsOf } from "./facts.ts";

/** A name that a file uses, with the values that it gives a field of that name. */
interface Use {
  name: string;
  path: Path;
  values?: number[];
}

type Datasheet = ChipDatasheet | ModuleDatasheet;

function keysOf(map: Record<string, number | number[]> | undefined, ...path: Path): Use[] {
  return Object.entries(map ?? {})
    .map(([name, value]) => ({ name, path: [...path, name], values: [value].flat() }));
}

function itemsOf(names: string[] | undefined, ...path: Path): Use[] {
  return (names ?? []).map((name, index) => ({ name, path: [...path, index] }));
}

function fieldUses(file: Datasheet): Use[] {
  const shared = [
    ...itemsOf(file.free, "free"),
    ...(file.drive ?? []).flatMap(({ needs, forbids }, index) => [
      ...keysOf(needs, "drive", index, "needs"),
      ...keysOf(forbids, "drive", index, "forbids"),
    ]),
    ...file.limits.flatMap((limit, index) =>
      (["at_most", "at_least"] as const).flatMap((key) => keysOf(limit[key], "limits", index, key))
    ),
    ...file.interlocks.flatMap(({ enters, needs }, index) => [
      ...keysOf(enters, "interlocks", index, "enters"),
      ...keysOf(needs, "interlocks", index, "needs"),
    ]),
    ...file.gaps.flatMap((gap, index) => keysOf(gap.when, "gaps", index, "when")),
    ...Object.entries(file.buses).flatMap(([bus, rows]) =>
      rows.flatMap((row, index) => [
        ...keysOf(row.requires, "buses", bus, index, "requires"),
        ...keysOf("when" in row ? row.when : undefined, "buses", bus, index, "when"),
      ])
    ),
  ];
  if (file.kind === "module") return [...shared, ...keysOf(file.glass?.needs, "glass", "needs")];
  return [
    ...shared,
    ...itemsOf(file.follows_geometry, "follows_geometry"),
    ...itemsOf(file.wiring, "wiring"),
    ...itemsOf(file.effects, "effects"),
    ...(["reverses", "roms"] as const).flatMap((key) =>
      Object.entries(file[key]).flatMap(([name, state]) => keysOf(state, key, name))
    ),
    ...(file.epaper?.resolutions ?? []).flatMap(({ when }, index) =>
      keysOf(when, "epaper", "resolutions", index, "when")
    ),
    ...itemsOf(file.epaper?.waveform.settings, "epaper", "waveform", "settings"),
    ...file.glasses.flatMap((glass, index) => keysOf(glass.needs, "glasses", index, "needs")),
    ...file.defaults.flatMap(({ values }, index) => keysOf(values, "defaults", index, "values")),
    ...Object.entries(file.instructions).flatMap(([name, { when, meant_for, keeps }]) => [
      ...keysOf(when, "instructions", name, "when"),
      ...keysOf(meant_for, "instructions", name, "meant_for"),
      ...itemsOf(keeps, "instructions", name, "keeps"),
    ]),
    ...Object.entries(file.roles).flatMap(([role, meaning]) =>
      typeof meaning.symbol === "string"
        ? [{ name: meaning.symbol, path: ["roles", role] }]
        : keysOf(meaning as Record<string, number[]>, "roles", role)
    ),
  ];
}

function instructionUses(file: Datasheet): Use[] {
  const named = (name: string | undefined, ...path: Path): Use[] => name ? [{ name, path }] : [];
  return [
    ...itemsOf(file.kind === "chip" ? file.sleep?.accepts : [], "sleep", "accepts"),
    ...itemsOf(file.kind === "chip" ? file.epaper?.busy.accepts : [], "epaper", "busy", "accepts"),
    ...file.limits.flatMap(({ never }, index) => itemsOf(never, "limits", index, "never")),
    ...file.gaps.flatMap(({ after, before }, index) => [
      ...named(after === "reset" ? undefined : after, "gaps", index, "after"),
      ...named(before, "gaps", index, "before"),
    ]),
    ...file.flows.flatMap(({ only_as_listed, steps }, flow) => [
      ...itemsOf(only_as_listed, "flows", flow, "only_as_listed"),
      ...steps.flatMap((step, index) =>
        [step, ...step.any_order ?? []].flatMap(({ instruction }) =>
          named(instruction, "flows", flow, "steps", index)
        )
      ),
    ]),
  ];
}

/** The bits of each field that some pattern carries. */
function carriedBits(chip: ChipDatasheet): Map<string, number> {
  const bits = new Map<string, number>();
  const patterns = Object.values(chip.instructions).flatMap(patternsOf);
  for (const { symbol, width, low } of patterns.flatMap(({ slices }) => slices)) {
    bits.set(symbol, (bits.get(symbol) ?? 0) | bitMask(width, low));
  }
  return bits;
}

/** Finds fields and instructions that `file` names but `chip` lacks, and values that cannot fit. */
export function checkNames(file: Loaded<Datasheet>, chip: ChipDatasheet): Diagnostic[] {
  const fields = [...new Set(Object.values(chip.instructions).flatMap(symbolsOf))];
  const bits = carriedBits(chip);
  const unknown = (uses: Use[], choices: string[]): Diagnostic[] =>
    uses.filter(({ name }) => !choices.includes(name)).map(({ name, path }) =>
      diagnostic("unknown-choice", file.locate(path), { text: name, choices })
    );
  const uses = fieldUses(file.value);
  const tooWide = uses.flatMap(({ name, path, values = [] }) => {
    const max = bits.get(name) ?? Infinity;
    return values.filter((value) => value > max).map((value) =>
      diagnostic("out-of-range", file.locate(path), { text: `${value}`, min: "0", max: `${max}` })
    );
  });
  return [
    ...unknown(uses, fields),
    ...unknown(instructionUses(file.value), Object.keys(chip.instructions)),
    ...tooWide,
  ];
}
