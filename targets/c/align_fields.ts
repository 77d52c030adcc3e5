/** A longer field has its comment above it, so that lines stay short whatever the driver's name. */
const FIELD_WIDTH = 20;

/** Lines up the comments in a header's state struct, whose fields come from several pieces. */
export function alignFields(header: string): string {
  return header.replace(/^typedef struct \w+_state \{\n[^}]*/m, (fields) =>
    fields.replace(
      /^( +)(\S.*;) +(\/\* .* \*\/)$/gm,
      (_, indent: string, field: string, comment: string) =>
        field.length > FIELD_WIDTH
          ? `${indent}${comment}\n${indent}${field}`
          : `${indent}${field.padEnd(FIELD_WIDTH)} ${comment}`,
    ));
}
