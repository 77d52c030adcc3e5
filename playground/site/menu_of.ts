import { compileModule } from "../../compiler/compile_module.ts";
import { loadFacts } from "../../dsl/datasheet/load_facts.ts";
import { hex } from "../../dsl/figures.ts";
import type { Module } from "../../dsl/load_module.ts";
import { type SpecFiles, withFile } from "../../dsl/spec_files.ts";
import { checkSpec } from "../../verify/rules/check_spec.ts";
import { type MenuItem, SPEC_PATH, type Wiring } from "../data.ts";
import { starterSpec, withBus } from "../editor/spec_edits.ts";
import { catalogValue } from "./catalog_value.ts";

type Bus = NonNullable<Wiring["bus"]>;

/** Each module of the catalog with the wirings that it can have, its own first. */
export function menuOf(files: SpecFiles): MenuItem[] {
  return [...files.catalog("module").keys()].map((id) => {
    const { module, plan } = catalogValue(compileModule(id, files), files);
    const facts = catalogValue(loadFacts(module, files), files);
    const others = otherBuses(module).flatMap((bus) => {
      const rewired = compileModule(
        SPEC_PATH,
        withFile(files, SPEC_PATH, withBus(starterSpec(id), bus)!),
      );
      if (!rewired.ok || rewired.value.plan.bus.summary === plan.bus.summary) return [];
      if (checkSpec(rewired.value.module, facts).some(({ status }) => status === "fail")) return [];
      return { summary: rewired.value.plan.bus.summary, bus };
    });
    const { description, geometry: { family } } = module;
    return { id, description, family, wirings: [{ summary: plan.bus.summary }, ...others] };
  });
}

/** A board is made for one interface of its chip. Only a parallel one can take a backpack. */
function otherBuses({ bus, chips, controller }: Module): Bus[] {
  if (bus.kind === "i2c") {
    const addresses = controller.value.buses.i2c?.addresses ?? [];
    return addresses.map((address) => ({ kind: "i2c", address: hex(address) }));
  }
  if (bus.kind !== "parallel" && bus.kind !== "pcf8574") return [];
  const pins = chips === 2 ? { pins: { rw: "none", e2: "1" } } : undefined;
  return [
    ...["0x27", "0x3F"].map((address) => ({ kind: "pcf8574", address, ...pins })),
    ...["4", "8"].map((width) => ({ kind: "parallel", width })),
    ...["4", "8"].map((width) => ({ kind: "parallel", width, busy_flag: "true" })),
  ];
}
