import assert from "node:assert/strict";
import { RecordReader } from "./records.ts";

Deno.test("records come out whole and once, wherever the stream is cut", () => {
  const write = [3, 0x3c, 0, 0, 0, 2, 0, 0, 0, 0x40, 0x41];
  const end = [1, 0, 0, 0, 0, 0, 0, 0, 0];
  const stream = new Uint8Array([...write, ...end]);
  for (let cut = 0; cut <= stream.length; cut++) {
    const reader = new RecordReader();
    const chunks = [stream.subarray(0, cut), stream.subarray(cut), new Uint8Array()];
    assert.deepEqual(chunks.flatMap((chunk) => reader.read(chunk)), [
      { kind: "i2c_write", value: 0x3c, payload: new Uint8Array([0x40, 0x41]) },
      { kind: "end", value: 0, payload: new Uint8Array() },
    ]);
  }
});
