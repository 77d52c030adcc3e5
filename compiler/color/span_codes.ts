import type { ColorPlan } from "../plan/color.ts";
import type { Operation, Unit } from "../plan/sequence.ts";

/** The codes of two window operations, if each sends just its start and end as 16-bit numbers. */
export function spanCodes(
  columns: Operation,
  rows: Operation,
  lastAddress: number,
): ColorPlan["spanCodes"] {
  const [columnCode, rowCode] = [codeOf(columns, lastAddress), codeOf(rows, lastAddress)];
  if (!columnCode || !rowCode) return undefined;
  return { columns: columnCode, rows: rowCode };
}

function codeOf({ transfers }: Operation, lastAddress: number): number | undefined {
  const [command, parameters, ...rest] = transfers;
  if (!command || !parameters || rest.length > 0) return undefined;
  const [code, ...others] = command.units;
  const isPlain = !command.isData && parameters.isData && others.length === 0 &&
    code?.splices.length === 0 && transfers.every(({ waitUs }) => waitUs === 0);
  for (let start = 0; isPlain && start <= lastAddress; start++) {
    const end = lastAddress - start;
    const sent = parameters.units.map((unit) => valueOf(unit, { start, end }));
    if (`${sent}` !== `${[start >> 8, start & 0xFF, end >> 8, end & 0xFF]}`) return undefined;
  }
  return isPlain ? code.constant : undefined;
}

function valueOf({ constant, splices }: Unit, given: Record<string, number>): number {
  return splices.reduce(
    (value, { argument, from, mask = -1, to }) => value | (given[argument]! >> from & mask) << to,
    constant,
  );
}
