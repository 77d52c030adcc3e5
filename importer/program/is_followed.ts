/** Which functions are followed, and which count as one call that sends or waits. */
import {
  countsCycles,
  hintsAtNibbles,
  i2cPartOf,
  isHarmless,
  isTransfer,
  roleOf,
  roleOfFlag,
  setsDcPin,
  statedMs,
  wordsOf,
} from "./call_names.ts";
import { callsIn, type Lookup } from "./lookup.ts";
import { type Expression, expressionsIn, nameOf, type Routine, type Statement } from "./syntax.ts";
import { isFaulty, type Value } from "./values.ts";

/** The way ends at a function that puts bytes on the bus: its pins and loops say nothing more. */
export function isFollowed({ name, body }: Routine, values: Value[], lookup: Lookup): boolean {
  const sends = lookup.sends(body);
  const role = roleOf(name);
  if (role === "wait") {
    return sends || (statedMs(name) === undefined || values.length > 1) && onlyWaits(body);
  }
  if (values.length === 0 || role === undefined && onlyWaits(body)) return true;
  if (hintsAtNibbles(name) && !/init/i.test(name) || halvesItsByte(body)) return false;
  const takesTable = values.some((value) => value.kind === "list" && value.origin && !value.isText);
  if (role !== undefined) {
    if (expressionsIn(body).some(isFixedCommand)) return true;
    const opensI2c = callsIn(body).some((called) => i2cPartOf(called) === "start");
    return role === "command" && sends && !opensI2c && takesTable &&
      values.find((one) => !isFaulty(one))?.kind === "list";
  }
  if (values.length === 2 && values.some((value) => roleOfFlag(value.name))) return false;
  return sends || sendsBoth(body) || body.at(-1)?.kind === "leave" && body.length <= 2 ||
    !isHarmless(name) && expressionsIn(body).filter(hasLiteralArgument).length >= 4;
}

/** Whether a function sends a byte as two nibbles, with a backpack's other pins around them. */
function halvesItsByte(body: Statement[]): boolean {
  const masks = expressionsIn(body).filter((one) =>
    one.kind === "binary" && one.operator === "&" && one.right.kind === "number" &&
    one.right.value === 0xF0
  );
  return masks.length === 2 && !expressionsIn(body).some(isFixedCommand) &&
    expressionsIn(body).some((one) => one.kind === "binary" && one.operator === "<<");
}

/** Whether a function writes, turns the data/command pin, and writes again, with no branch between. */
function sendsBoth(body: Statement[]): boolean {
  const steps = body.map((one) => {
    if (one.kind !== "expression" || one.value.kind !== "call") return "?";
    const { callee } = one.value;
    const name = nameOf(callee) ?? "";
    const receiver = callee.kind === "member" ? nameOf(callee.of) : "";
    return setsDcPin(wordsOf(`${receiver}_${name}`)) ? "p" : isTransfer(name) ? "w" : "";
  });
  return steps.join("") === "pwpw";
}

/** Whether an expression is a call with a number or bytes written out among its arguments. */
export function hasLiteralArgument(expression: Expression): boolean {
  return expression.kind === "call" && !isHarmless(nameOf(expression.callee) ?? "") &&
    expression.items.some(({ value }) => isLiteral(value));
}

function isLiteral(value: Expression): boolean {
  while (value.kind === "binary" && value.operator === "|") value = value.left;
  return value.kind === "number" || /^_?[A-Z][A-Z\d_]+$/.test(nameOf(value) ?? "");
}

/** Whether a function calls waits, and nothing else. */
export function onlyWaits(body: Statement[]): boolean {
  return callsIn(body).length > 0 && callsIn(body).every(isWait);
}

/** Whether a name is that of a wait in a unit of time. */
export function isWait(name: string): boolean {
  return roleOf(name) === "wait" && !countsCycles(name);
}

/** A function that sends a command of its own choice is a setting, whatever its name. */
function isFixedCommand(expression: Expression): boolean {
  if (expression.kind !== "call" || expression.items.length !== 1) return false;
  const { value } = expression.items[0]!;
  return roleOf(nameOf(expression.callee) ?? "") === "command" &&
    (value.kind === "choice" ? value.yes : value).kind === "number";
}
