import { ByteReader, ByteWriter } from "@binjson/core";
import { describe, expect, it } from "vitest";
import { caught } from "../../../tools/checks/contract/kit/errors.ts";
import { fromHex, toHex, utf8 } from "../../../tools/checks/contract/kit/hex.ts";

/** Each gives the bytes 01 02 03 04. */
const SOURCES = [
  ["an ArrayBuffer", () => fromHex("01020304").buffer],
  ["a Uint8Array", () => fromHex("eeee 01020304 ee").subarray(2, 6)],
  ["a Buffer", () => Buffer.from([1, 2, 3, 4])],
  ["a DataView", () => new DataView(fromHex("eeee 01020304 ee").buffer, 2, 4)],
  ["a Uint16Array", () => new Uint16Array(fromHex("eeee 01020304 ee").buffer, 2, 2)],
];

describe("a growing ByteWriter", () => {
  it.each(SOURCES)("writes just the bytes of %s", (_, source) => {
    const writer = new ByteWriter();
    writer.writeBytes(source());
    expect(toHex(writer.finish())).toBe("01020304");
  });

  it("keeps all that it wrote, through many small writes and a large one", () => {
    const writer = new ByteWriter();
    for (let count = 0; count < 10_000; count++) {
      writer.writeUtf8("汉字");
      writer.writeVarint(300);
    }
    writer.writeBytes(new Uint8Array(1_000_000).fill(7));
    expect(toHex(writer.finish())).toBe(`${utf8("汉字")}ac02`.repeat(10_000) + "07".repeat(1_000_000));
  });

  it("finishes with a copy that owns its buffer, and can go on or start again", () => {
    const writer = new ByteWriter();
    writer.writeU8(1);
    const first = writer.finish();
    writer.writeU8(2);
    const second = writer.finish();
    writer.reset();
    writer.writeU8(3);
    expect([first, second, writer.finish()].map((bytes) => toHex(bytes.buffer))).toEqual(["01", "0102", "03"]);
  });

  it("refuses what holds no bytes", () => {
    expect(caught(() => new ByteWriter().writeBytes([1]))).toMatchObject({ name: "EncodeError", code: "unsupported" });
    expect(caught(() => new ByteWriter({ into: 8 }))).toMatchObject({ name: "EncodeError", code: "unsupported" });
  });
});

describe("a ByteWriter with a fixed buffer", () => {
  it("writes inside the view only, and finishes with a view of it", () => {
    const memory = fromHex("eeee eeeeeeee eeee");
    const writer = new ByteWriter({ into: memory.subarray(2, 6) });
    writer.writeU16BE(0x0102);
    writer.writeU8(3);
    expect(toHex(memory)).toBe("eeee010203eeeeee");
    expect(writer.finish().buffer).toBe(memory.buffer);
    expect(toHex(writer.finish())).toBe("010203");
  });

  it("leaves the bytes after its last write alone", () => {
    for (const [method, value] of [
      ["writeVarint", 300],
      ["writeUtf8", "é"],
      ["writeUtf8", "x".repeat(100)],
      ["writeBytes", fromHex("010203")],
    ]) {
      const into = new Uint8Array(1000).fill(0xee);
      const writer = new ByteWriter({ into });
      writer[method](value);
      expect(toHex(into.subarray(writer.offset))).toBe("ee".repeat(1000 - writer.offset));
    }
  });

  it("takes a smaller value after it refused one", () => {
    const into = new ArrayBuffer(2);
    const writer = new ByteWriter({ into });
    expect(caught(() => writer.writeBytes(fromHex("010203"))).message).toBe(
      "ByteWriter: the buffer has room for 2 more bytes, not 3; pass a larger one as into",
    );
    writer.writeBytes(fromHex("0405"));
    writer.writeUtf8("");
    expect(toHex(into)).toBe("0405");
  });

  it("fills the same buffer again after a reset", () => {
    const into = new Uint8Array(2);
    const writer = new ByteWriter({ into });
    writer.writeU16BE(0x0102);
    writer.reset();
    writer.writeU8(3);
    expect(toHex(into)).toBe("0302");
  });
});

describe("ByteReader", () => {
  it.each(SOURCES)("reads just the bytes of %s", (_, source) => {
    const reader = new ByteReader(source());
    expect([reader.offset, reader.remaining]).toEqual([0, 4]);
    expect(reader.readU32BE()).toBe(0x01020304);
    expect([reader.offset, reader.remaining]).toEqual([4, 0]);
  });

  it("gives bytes as a copy, even of a Buffer", () => {
    const source = Buffer.from([1, 2, 3]);
    const bytes = new ByteReader(source).readBytes(2n);
    source.fill(0);
    expect(bytes).toStrictEqual(fromHex("0102"));
  });

  it("reads nothing from nothing", () => {
    const reader = new ByteReader(new Uint8Array(0));
    expect([reader.readUtf8(0), reader.readBytes(0)]).toStrictEqual(["", new Uint8Array(0)]);
  });

  it("jumps to any offset up to the end", () => {
    const reader = new ByteReader(fromHex("010203"));
    reader.offset = 3;
    expect(reader.remaining).toBe(0);
    reader.offset = 1;
    expect(caught(() => Reflect.set(reader, "offset", 4)).code).toBe("truncated");
    expect(caught(() => Reflect.set(reader, "offset", -1)).code).toBe("invalid");
    expect(reader.readU8()).toBe(2);
  });

  it.each(["readBytes", "readUtf8", "skip"])("checks the size given to %s, and stays in place", (method) => {
    const reader = new ByteReader(fromHex("616263"));
    reader.skip(1);
    for (const size of [3, 2 ** 32, 2n ** 64n, 2n ** 2000n]) {
      expect(caught(() => reader[method](size))).toMatchObject({ name: "DecodeError", code: "truncated", offset: 1 });
    }
    for (const size of [-1, -1n, 0.5, NaN, "1", undefined]) {
      expect(caught(() => reader[method](size))).toMatchObject({ name: "DecodeError", code: "invalid", offset: 1 });
    }
    expect(reader.offset).toBe(1);
  });

  it.each([["abc"], [[1]], [null]])("rejects %j, which holds no bytes", (source) => {
    expect(caught(() => new ByteReader(source))).toMatchObject({ name: "DecodeError", code: "invalid" });
  });
});
