/** A place in a source file. Lines and columns count from 1. */
export interface Location {
  file: string;
  line: number;
  column: number;
  /** How many characters to mark, within the line. */
  length: number;
}
