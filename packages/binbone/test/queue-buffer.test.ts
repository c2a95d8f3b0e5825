import { QueueBuffer } from "@binjson/binbone";
import { afterEach, expect, it, vi } from "vitest";
import { caught } from "../../../tools/checks/contract/kit/errors.ts";
import { toHex } from "../../../tools/checks/contract/kit/hex.ts";

afterEach(() => vi.unstubAllGlobals());

it("starts from a size, bytes, a list or text", () => {
  const sources = [[8], [Buffer.of(1)], [[1, 2]], ["é"], ["0aff", { encoding: "hex" }]];
  expect(sources.map((source) => toHex(new QueueBuffer(...source).toBuffer()))).toEqual([
    "",
    "01",
    "0102",
    "c3a9",
    "0aff",
  ]);
  expect(new QueueBuffer(8).bufferLength).toBe(8);
});

it("gives out at the head what went in at the tail, under each name", () => {
  const queue = new QueueBuffer(2);
  expect([queue.write(97), queue.push([98, 99]), queue.enqueue("ZGU=", "base64")]).toEqual([1, 2, 2]);
  expect([queue.read(1), queue.dequeue(1), queue.unshift(1)].join()).toBe("a,b,c");
  expect([queue.toString(), queue.length]).toEqual(["de", 2]);
});

it("moves its head within the bytes that it holds", () => {
  const queue = new QueueBuffer("abcd");
  expect([queue.skip(3), queue.rewind(1), queue.move(-1), queue.rewind(), queue.move(2)]).toEqual([3, 2, 1, 0, 2]);
  expect(caught(() => queue.skip(3)).code).toBe("truncated");
  expect(caught(() => queue.read(3)).code).toBe("truncated");
  expect(() => queue.skip(-1)).toThrow(TypeError);
  queue.free();
  expect(caught(() => queue.rewind(1)).code).toBe("invalid");
  expect(queue.toString()).toBe("cd");
});

it.each(["1", null, 0.5])("refuses to move by %o, and keeps its place", (distance) => {
  const queue = new QueueBuffer("abc");
  expect(() => queue.move(distance)).toThrow(TypeError);
  expect([`${queue.read(1)}`, queue.length]).toEqual(["a", 2]);
});

it("empties itself without harming earlier views", () => {
  const queue = new QueueBuffer("ab");
  const before = queue.toBuffer();
  queue.flush();
  queue.write("cd");
  expect([`${before}`, `${queue}`]).toEqual(["ab", "cd"]);
  queue.release();
  expect([queue.length, queue.bufferLength]).toEqual([0, 0]);
  queue.reset();
  expect(`${queue}`).toBe("ab");
});

it("lets go of what was read, unless autoRelease is off", () => {
  const heldAfterUse = (options) => {
    const queue = new QueueBuffer(16, { autoReleaseThreshold: 8, ...options });
    for (let index = 0; index < 1000; index++) queue.read(queue.write("four"));
    return [queue.move(0), queue.bufferLength >= 4000];
  };
  expect(heldAfterUse()).toEqual([0, false]);
  expect(heldAfterUse({ autoRelease: false })).toEqual([4000, true]);
});

it("slices the unread bytes, as a view or a copy", () => {
  const queue = new QueueBuffer("abcd");
  queue.skip(1);
  const [view, copy] = [queue.slice(1, 9), queue.slice(1, 2, true)];
  queue.fill("x");
  expect([`${view}`, `${copy}`, queue.indexOf("x"), queue.equals(Buffer.from("xxx"))]).toEqual(["xx", "c", 0, true]);
});

const NUMBER_TYPES = Object.keys(Buffer.prototype).flatMap((name) => /^read(.+)/.exec(name)?.[1] ?? []);

it.each(NUMBER_TYPES)("writes and reads %s as a Buffer does", (type) => {
  const buffer = Buffer.from("c1828384858687c8", "hex");
  const value = buffer[`read${type}`](0, 5);
  const size = buffer[`write${type}`](value, 0, 5);
  const queue = new QueueBuffer(1);
  expect(queue[`write${type}`](value, 5)).toBe(size);
  expect(queue.toBuffer()).toEqual(buffer.subarray(0, size));
  expect(queue[`read${type}`](5)).toBe(value);
  expect(caught(() => queue[`read${type}`](5)).code).toBe("truncated");
});

it("refuses a number that does not fit, and adds nothing", () => {
  const queue = new QueueBuffer();
  for (const write of [() => queue.write(256), () => queue.writeInt8(128), () => queue.writeUIntBE(2 ** 24, 3)]) {
    expect(caught(write)).toMatchObject({ name: "EncodeError", code: "range" });
  }
  expect(() => queue.writeUIntBE(1, 7)).toThrow(TypeError);
  expect(queue.length).toBe(0);
});

it("gives plain bytes where there is no Buffer", () => {
  vi.stubGlobal("Buffer", undefined);
  const bytes = new QueueBuffer("é").read(2);
  vi.unstubAllGlobals();
  expect(bytes).toStrictEqual(Uint8Array.of(0xc3, 0xa9));
});
