import { createRequire } from "node:module";
import * as named from "@binjson/binbone";
import { describe, expect, it } from "vitest";
import { hex, toHex } from "../../../tools/checks/contract/kit/hex.ts";

const required = createRequire(import.meta.url)("@binjson/binbone");

describe.each([
  ["a default import", named.default, named.default],
  ["named imports", named.Block, named],
  ["require", required, required],
])("the original's examples, through %s", (_, Block, binbone) => {
  it("reads from a block what was written to it", () => {
    const block = new Block(1024);
    expect([block.writeArray([1, 2, 3]), block.writeUInt("123456789012345")]).toEqual([7, 7]);
    expect(block.getData().toString("hex")).toBe(hex("03 0402 0404 0406 f9beb7b088891c"));
    expect(block.readArray()).toEqual([1, 2, 3]);
    expect(block.readUInt()).toBe("123456789012345");
  });

  it("writes with an encoder that was given no queue", () => {
    const encoder = new binbone.Encoder();
    expect(encoder.writeInt(123)).toBe(2);
    expect(toHex(encoder.getData())).toBe("f601");
  });

  it("decodes what was put into a queue by hand", () => {
    const queue = new binbone.QueueBuffer();
    queue.writeUInt16BE(12);
    expect(new binbone.Decoder(queue).readUInt({ length: 2 })).toBe(12);
  });
});

it("gives require every named export too", () => {
  expect(Object.keys(required).sort()).toEqual(Object.keys(named).sort());
  expect(required.decode(required.encode({ a: 1 }))).toEqual({ a: 1 });
  expect(required.Block).toBe(required);
});

describe("one class for both APIs", () => {
  it("keeps whole messages out of the queue", () => {
    const queue = new named.QueueBuffer();
    const encoder = new named.Encoder(queue, { nulls: "omit" });
    const decoder = new named.Decoder(queue, { int64: "bigint" });
    encoder.writeObject({ a: null, b: 2 ** 40 });
    expect(decoder.decode(encoder.encode({ c: null, d: 2 ** 41 }))).toEqual({ d: 2n ** 41n });
    expect(decoder.readObject()).toEqual({ b: 2n ** 40n });
    expect(queue.length).toBe(0);
  });

  it("changes queues with writeTo and readFrom, even to one from another copy of the package", () => {
    const [encoder, decoder, queue] = [new named.Encoder(), new named.Decoder(), new required.QueueBuffer()];
    expect(encoder.writeTo(queue)).toBe(queue);
    expect(decoder.readFrom(queue)).toBe(queue);
    encoder.writeString("a");
    encoder.writeString("b");
    expect([decoder.skipString(), decoder.readString(), queue.length]).toEqual([2, "b", 0]);
  });

  it("reads from plain bytes, and writes to none", () => {
    expect(new named.Decoder(Buffer.of(3)).readInt()).toBe(-2);
    expect(() => new named.Encoder(Buffer.of(3))).toThrow("binbone writes to a QueueBuffer");
    expect(() => new named.Decoder("03")).toThrow(TypeError);
  });
});
