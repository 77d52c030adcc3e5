import { LineCounter } from "yaml";

/** A place in a source file. Lines and columns count from 1. */
export interface Location {
  file: string;
  line: number;
  column: number;
  /** How many characters to mark, within the line. */
  length: number;
  /** In a binary file: the byte, from 0. Such a file counts as one line. */
  offset?: number;
}

/** Turns a range of offsets into a location. */
export type LocationFinder = (start: number, end: number) => Location;

/** Indexes the lines of `text` once, so that each look-up is quick. */
export function locationFinder(file: string, text: string): LocationFinder {
  const lines = new LineCounter();
  lines.addNewLine(0);
  for (const { index } of text.matchAll(/\n/g)) lines.addNewLine(index + 1);
  return (start, end) => {
    const { line, col: column } = lines.linePos(start);
    const lineEnd = (lines.lineStarts[line] ?? text.length + 1) - 1;
    return { file, line, column, length: Math.max(1, Math.min(end, lineEnd) - start) };
  };
}

/** Keys and list indexes that lead to a value. */
export type Path = readonly (string | number)[];

/** Whether two locations start at the same place. */
export function isSamePlace(first: Location, second: Location | undefined): boolean {
  return first.file === second?.file && first.line === second.line &&
    first.column === second.column;
}
