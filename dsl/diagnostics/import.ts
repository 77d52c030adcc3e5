import { type Catalogue, quote } from "./wording.ts";

/** What `import` finds in an init table. */
export const importDiagnostics = {
  "unreadable-table": (p: { cause: string; remedy: string }) => ({
    message: p.cause,
    help: p.remedy,
  }),
  "truncated-table": (p: { missing: string }) => ({
    message: `the table ends before ${p.missing}`,
    help: "check that it was copied whole, that its counts are right, and that the dialect is too",
  }),
  "unknown-macro": (p: { name: string }) => ({
    message: `${quote(p.name)} has no value in the source`,
    help: "name the file that defines it with `--header`, or give `--define NAME=VALUE`",
  }),
  "unknown-table": (p: { cause: string; remedy: string }) => ({
    message: p.cause,
    help: p.remedy,
  }),
  "ambiguous-table": (p: { forms: string[] }) => ({
    message: `this table can be read as ${p.forms.map(quote).join(" or as ")}, with other commands`,
    help: `name its dialect in place of \`auto\`, as in \`import ${p.forms[0]}\``,
  }),
  "wrong-controller": (p: { controller: string; cause: string; remedy: string }) => ({
    message: `the ${p.controller} ${p.cause}`,
    help: p.remedy,
  }),
  "assumed-undefined": (p: { name: string }) => ({
    severity: "warning",
    message: `what is sent depends on ${quote(p.name)}, which was taken to be undefined`,
    help: "if your build defines it, import again with `--define NAME` or `--define NAME=VALUE`",
  }),
  "assumed-value": (p: { name?: string }) => {
    const isName = /^\w+$/.test(p.name ?? "");
    const what = p.name === undefined ? "this condition" : quote(p.name);
    return {
      severity: "warning",
      message: `what is sent depends on ${what}, which was taken to be ${isName ? 0 : "false"}`,
      help: isName
        ? `if it has another value for your display, import again with \`--define ${p.name}=VALUE\``
        : "if it holds for your display, give the values of its names with `--define` or `--header`",
    };
  },
  "assumed-glass": (p: { assumed: string; remedy: string }) => ({
    severity: "warning",
    message: p.assumed,
    help: p.remedy,
  }),
  "assumed-reading": (p: { assumed: string; remedy: string }) => ({
    severity: "warning",
    message: p.assumed,
    help: p.remedy,
  }),
  "not-imported": (p: { what: string; remedy: string }) => ({
    severity: "warning",
    message: `${p.what} was not imported`,
    help: p.remedy,
  }),
  "changed-value": (p: { field: string; given: string; sent: string; remedy: string }) => ({
    severity: "warning",
    message: `the source has ${quote(p.field)} at ${p.given}, but the driver sends ${p.sent}`,
    help: p.remedy,
  }),
  "changed-wait": (p: { cause: string }) => ({
    severity: "warning",
    message: p.cause,
    help: "there is nothing to fix: the driver never waits less than the source does",
  }),
  "changed-mode": (p: { controller: string }) => ({
    severity: "warning",
    message: `the table's parameters are sent as commands, as the ${p.controller} takes them`,
    help: "give `--data-as-commands` if the table's own driver does so; if not, check the chip",
  }),
  "turned-picture": (p: { turns: number }) => ({
    severity: "warning",
    message: `the source turns the picture to rotation ${p.turns}, but init leaves rotation 0`,
    help: `call \`set_rotation(${p.turns})\` after init`,
  }),
  "other-window": (p: { axis: string; given: string; glass: string }) => ({
    severity: "warning",
    message: `the source's window has ${p.axis} ${p.given}, but the glass has ${p.glass}`,
    help:
      "the driver sets its own windows; if the source's window is your panel, correct `geometry`",
  }),
  "added-step": (p: { cause: string }) => ({
    severity: "warning",
    message: p.cause,
    help: "there is nothing to fix: the library that the table belongs to does so in its code",
  }),
  "waived-departure": (p: { rule: string; expected: string; actual: string }) => ({
    severity: "warning",
    message: `${p.rule}: the datasheet asks for ${p.expected}, but the source has ${p.actual}`,
    help:
      "the spec waives this rule, because the source does the same; if the source is not known " +
      "to work on your display, correct the step",
  }),
  "other-picture": (p: { difference: string; isModule: boolean }) => ({
    ...p.isModule && { severity: "warning" as const },
    message: `the driver does not show what the source's own bytes do: ${p.difference}`,
    help: p.isModule
      ? "the module's geometry holds; if the source is right for your glass, use `--controller`"
      : "check `--size` and `--offset` against the source, or correct `geometry` in the spec",
  }),
} satisfies Catalogue;
