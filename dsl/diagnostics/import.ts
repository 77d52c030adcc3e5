import { type Catalogue, quote } from "./wording.ts";

/** What `import` finds in an init table. */
export const importDiagnostics = {
  "unreadable-table": (p: { cause: string; remedy: string }) => ({
    message: p.cause,
    help: p.remedy,
  }),
  "truncated-table": (p: { missing: string }) => ({
    message: `the table ends before ${p.missing}`,
    help:
      "check that you copied the whole table, and that its counts are right. If you named a dialect, try `auto`",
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
    message: `this table can be read as ${
      p.forms.map(quote).join(" or as ")
    }, and each gives different commands`,
    help: `name its dialect in place of \`auto\`, as in \`import ${p.forms[0]}\``,
  }),
  "wrong-controller": (p: { controller: string; cause: string; remedy: string }) => ({
    message: `the ${p.controller} ${p.cause}`,
    help: p.remedy,
  }),
  "assumed-undefined": (p: { name: string }) => ({
    severity: "warning",
    message: `the init code depends on ${quote(p.name)}, and lcdgen assumed that it is not defined`,
    help:
      `if your build defines it, import again with \`--define ${p.name}\` or \`--define ${p.name}=VALUE\``,
  }),
  "assumed-value": (p: { name?: string }) => {
    const isName = /^\w+$/.test(p.name ?? "");
    const what = p.name === undefined ? "this condition" : quote(p.name);
    return {
      severity: "warning",
      message: `the init code depends on ${what}, and lcdgen assumed that it is ${
        isName ? 0 : "false"
      }`,
      help: isName
        ? `if it has another value for your display, import again with \`--define ${p.name}=VALUE\``
        : "if it is true for your display, give the values of its names with `--define` or `--header`",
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
    message:
      `the source turns the picture to rotation ${p.turns}, but the driver starts in rotation 0`,
    help: `call \`set_rotation(${p.turns})\` after init`,
  }),
  "other-window": (p: { axis: string; given: string; glass: string }) => ({
    severity: "warning",
    message: `the source's window has ${p.axis} ${p.given}, but the glass has ${p.glass}`,
    help:
      "if the source has the right size and offsets for your panel, correct `geometry` in the spec",
  }),
  "added-step": (p: { cause: string }) => ({
    severity: "warning",
    message: p.cause,
    help: "there is nothing to fix: a library usually sends this from its code, outside the table",
  }),
  "waived-departure": (p: { rule: string; expected: string; actual: string }) => ({
    severity: "warning",
    message: `${p.rule}: the datasheet asks for ${p.expected}, but the source has ${p.actual}`,
    help:
      "the new spec allows this with a waiver. If you do not know that the source works on your " +
      "display, correct the step",
  }),
  "other-picture": (p: { difference: string; isModule: boolean }) => ({
    ...p.isModule && { severity: "warning" as const },
    message: `the driver and the source show different pictures: ${p.difference}`,
    help: p.isModule
      ? "the spec keeps the module's geometry. If the source is right for your panel, import with `--controller`"
      : "check `--size` and `--offset` against the source, or correct `geometry` in the spec",
  }),
} satisfies Catalogue;
