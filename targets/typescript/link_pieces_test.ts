import assert from "node:assert/strict";
import { linkPieces } from "./link_pieces.ts";

Deno.test("linking keeps what the exports reach, and nothing else", () => {
  const source = `import { Base } from "./base.ts";
import used from "used";
import unused from "unused";
declare const USED: number;

const USED = 1;
const ONLY_IN_DEAD_CODE = 2; // with its remark

export class Base {
  inherited(): void {}

  /** Goes with its member. */
  protected spare(): void {}
}

export class Helper {
  get size(): number {
    return used(USED);
  }

  dead(): void {
    this.dead(unused, ONLY_IN_DEAD_CODE, "#idle");
  }
}

export class Api extends Base {
  #idle = 0;

  call(): number {
    const { size } = new Helper();
    if (size < 0) throw new Refusal();
    return size;
  }
}

export class Failure {}

export class Refusal extends Error {
  override name = "Refusal";
}
`;
  const whenUsed = ["Failure", "Refusal"];
  const { code, imports } = linkPieces(source, { always: ["Api"], whenUsed });
  assert.deepEqual([...imports], [["used", 'import used from "used";']]);
  assert.equal(
    code,
    `const USED = 1;

class Base {
  inherited(): void {}
}

class Helper {
  get size(): number {
    return used(USED);
  }
}

export class Api extends Base {
  call(): number {
    const { size } = new Helper();
    if (size < 0) throw new Refusal();
    return size;
  }
}

export class Refusal extends Error {
  override name = "Refusal";
}
`,
  );
});
