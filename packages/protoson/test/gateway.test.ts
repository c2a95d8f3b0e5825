import { PassThrough } from "node:stream";
import { decode, decodeFrom, encode, encodeInto, encodeTo } from "@binjson/protoson";
import { describe, expect, it, vi } from "vitest";
import { caught } from "../../../tools/checks/contract/kit/errors.ts";
import { fromHex, hex, toHex } from "../../../tools/checks/contract/kit/hex.ts";
import { text } from "../../../tools/checks/contract/kit/samples.ts";

const READING = { hello: "world", value: 336 };
const READING_HEX = hex("6a16 0568656c6c6f 4a05776f726c64 0576616c7565 08d002");
const ROOTS = [READING, null, undefined, 0, 300, -(2n ** 63n), 0.5, 0.1, "", text(200), fromHex("0102"), [], [[1]]];

/** Gives at most `most` bytes a call, in a buffer that it reuses, and counts what it gave. */
function memorySource(bytes, most = Infinity) {
  const reused = new Uint8Array(Math.min(bytes.length, most));
  return {
    offset: 0,
    read(size) {
      const chunk = bytes.subarray(this.offset, this.offset + Math.min(size, most));
      this.offset += chunk.length;
      reused.set(chunk);
      return reused.subarray(0, chunk.length);
    },
  };
}

it("writes the manual's object to 512 bytes of memory, and reads it from there", () => {
  const memory = new Uint8Array(512);
  expect(encodeInto(READING, memory)).toBe(24);
  expect(toHex(memory)).toBe(READING_HEX.padEnd(1024, "0"));
  const source = memorySource(memory);
  expect(decodeFrom(source)).toStrictEqual(READING);
  expect(source.offset).toBe(24);
});

describe("encodeInto", () => {
  it.each(ROOTS.map((value) => [value]))("fills a buffer of exactly the size of root %#", (value) => {
    const buffer = new ArrayBuffer(encode(value).length);
    expect(encodeInto(value, buffer)).toBe(buffer.byteLength);
    expect(decode(buffer)).toStrictEqual(value);
  });

  it("stays inside a view", () => {
    const memory = fromHex("eeeeeeeeee");
    encodeInto(300, new DataView(memory.buffer, 1, 3));
    expect(toHex(memory)).toBe("ee08ac02ee");
  });

  it("refuses a buffer that is too small with range, and leaves it as it was", () => {
    for (const size of [0, 23]) {
      const memory = Buffer.alloc(size, 0xee);
      expect(caught(() => encodeInto(READING, memory))).toMatchObject({
        name: "EncodeError",
        code: "range",
        path: "$",
        message: `protoson: cannot encode a message of 24 bytes at $ into a buffer of ${size}; pass a larger buffer`,
      });
      expect(toHex(memory)).toBe("ee".repeat(size));
    }
  });

  it("may write over bytes that the value holds", () => {
    const memory = fromHex("01020304");
    encodeInto(memory.subarray(0, 2), memory);
    expect(toHex(memory)).toBe("5a020102");
  });

  it("takes options, and only bytes as a target", () => {
    expect(caught(() => encodeInto([[]], new Uint8Array(9), { maxDepth: 1 })).code).toBe("depth");
    expect(() => encodeInto(1, [0])).toThrow(/the target must be/);
  });
});

describe("encodeTo", () => {
  it("hands each whole message to a function, which may keep it", () => {
    const sent = [];
    expect([READING, 1].map((value) => encodeTo(value, (bytes) => sent.push(bytes)))).toEqual([24, 1]);
    expect(sent.map(toHex)).toEqual([READING_HEX, "40"]);
  });

  it("writes to a Node stream, which decodeFrom reads", () => {
    const stream = new PassThrough();
    for (const value of ROOTS) encodeTo(value, stream);
    expect(ROOTS.map(() => decodeFrom(stream))).toStrictEqual(ROOTS);
  });

  it("waits for a sink that returns a promise, and passes on its error", async () => {
    const write = vi.fn();
    await expect(encodeTo(READING, new WritableStream({ write }).getWriter())).resolves.toBe(24);
    expect(toHex(write.mock.calls[0][0])).toBe(READING_HEX);
    await expect(encodeTo(1, () => Promise.reject(new Error("unplugged")))).rejects.toThrow("unplugged");
  });

  it("sends nothing of a refused value", () => {
    const sink = vi.fn();
    expect(caught(() => encodeTo([1, new Set()], sink)).path).toBe("$[1]");
    expect(sink).not.toHaveBeenCalled();
  });

  it("refuses what is no sink", () => {
    expect(() => encodeTo(1, {})).toThrow(
      new TypeError("protoson: the sink must be a function, or have a write method"),
    );
  });
});

describe("decodeFrom", () => {
  const laidEndToEnd = Buffer.concat(ROOTS.map((value) => encode(value)));

  it.each([1, 3, Infinity])("takes no byte past each value, from a source that gives %d at a time", (most) => {
    const source = memorySource(laidEndToEnd, most);
    for (const value of ROOTS) {
      const start = source.offset;
      expect(decodeFrom(source, { zeroCopy: true })).toStrictEqual(value);
      expect(source.offset - start).toBe(encode(value).length);
    }
  });

  it("waits for a source that returns promises", async () => {
    const source = memorySource(laidEndToEnd, 5);
    const read = async (size) => source.read(size);
    for (const value of ROOTS) await expect(decodeFrom(read)).resolves.toStrictEqual(value);
    await expect(decodeFrom(read)).rejects.toMatchObject({ code: "truncated", offset: 0 });
  });

  it("reports how far it came when the source ends, which is 0 between values", () => {
    for (let size = 0; size < 24; size++) {
      const source = memorySource(fromHex(READING_HEX).subarray(0, size));
      expect(caught(() => decodeFrom(source))).toMatchObject({ name: "DecodeError", code: "truncated", offset: size });
    }
    for (const end of [null, undefined]) expect(caught(() => decodeFrom(() => end)).code).toBe("truncated");
  });

  it("asks for a long value in pieces", () => {
    const source = memorySource(encode(text(100_000)));
    const read = vi.spyOn(source, "read");
    expect(decodeFrom(source)).toBe(text(100_000));
    expect(read.mock.calls.flat()).toEqual([1, 1, 1, 1, 65536, 34464]);
  });

  it("stops at the header of a value past a limit", () => {
    const source = memorySource(fromHex("5a ffffffff0f 0000"));
    expect(caught(() => decodeFrom(source))).toMatchObject({
      code: "limit",
      message: expect.stringContaining("maxBufferSize"),
    });
    expect(source.offset).toBe(6);
    expect(caught(() => decodeFrom(memorySource(encode("four")), { maxStrLength: 3 })).code).toBe("limit");
  });

  it("refuses an unknown tag and a varint without end", () => {
    expect(caught(() => decodeFrom(() => fromHex("ff")))).toMatchObject({ code: "invalid", offset: 0 });
    const source = memorySource(fromHex(`08${"80".repeat(50)}`));
    expect(caught(() => decodeFrom(source))).toMatchObject({ code: "invalid", offset: 1 });
    expect(source.offset).toBe(11);
  });

  it("refuses a source that gives too much, or no bytes", () => {
    for (const source of [() => fromHex("4040"), () => 1, encode(1)]) {
      expect(() => decodeFrom(source)).toThrow(/^protoson: the source must/);
    }
  });
});
