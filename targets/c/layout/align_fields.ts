import { LINE_WIDTH } from "./line_width.ts";

/** The members of a struct or an enum, between its first line and its last. */
const MEMBERS = /(?<=^(?:typedef )?(?:struct|enum) (?:\w+ )?\{\n)(?: .*\n|#.*\n|\n)+(?=\})/gm;
const COMMENTED = /^( +)([^\s/*].*?) +(\/\* .* \*\/)$/gm;

/**
 * Lines up the comments in each struct and enum. Their column is the one that leaves room for most,
 * and the others stand above their member.
 */
export function alignFields(code: string): string {
  return code.replace(MEMBERS, (members) => {
    const rows = [...members.matchAll(COMMENTED)].map((match) => match.slice(1));
    const fits = ([indent, member, comment]: string[], width: number): boolean =>
      member!.length <= width && `${indent} ${comment}`.length + width <= LINE_WIDTH;
    const count = (width: number): number => rows.filter((row) => fits(row, width)).length;
    const [width = 0] = rows.map(([, member]) => member!.length)
      .sort((a, b) => count(b) - count(a) || a - b);
    return members.replace(
      COMMENTED,
      (_, indent: string, member: string, comment: string) =>
        fits([indent, member, comment], width)
          ? `${indent}${member.padEnd(width)} ${comment}`
          : `${indent}${comment}\n${indent}${member}`,
    );
  });
}
