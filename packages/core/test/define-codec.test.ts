import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { ByteReader, DecodeError, defineCodec, EncodeError } from "@binjson/core";
import { nodeEntryFor } from "@binjson/core/node";
import { describe, expect, it, onTestFinished } from "vitest";
import { caught } from "../../../tools/checks/contract/kit/errors.ts";

const TEXT = {
  name: "text",
  write: (writer, text) => writer.writeUtf8(text),
  read: (reader) => reader.readUtf8(reader.remaining),
};
const COUNTED = {
  name: "text",
  write(writer, text) {
    writer.writeU32BE(Buffer.byteLength(text));
    writer.writeUtf8(text);
  },
  read: (reader) => reader.readUtf8(reader.readU32BE()),
  size: (bytes) => 4 + new ByteReader(bytes).readU32BE(),
};
const TEXTS = ["", "hé", "x".repeat(200), "😀"];
const fail = (thrown) => () => {
  throw thrown;
};
const recurse = () => recurse() + 1;

function temporary(name) {
  const folder = mkdtempSync(join(tmpdir(), "binjson-define-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, name);
}

it("puts the length before a value, unless size is given", () => {
  expect([...defineCodec(TEXT).encode("hé")]).toEqual([3, 0x68, 0xc3, 0xa9]);
  expect([...defineCodec(COUNTED).encode("h")]).toEqual([0, 0, 0, 1, 0x68]);
});

describe.each([
  ["a length prefix", TEXT],
  ["its own size", COUNTED],
])("a codec with %s", (_, definition) => {
  const codec = defineCodec(definition);
  const messages = TEXTS.map((text) => codec.encode(text));
  const all = Buffer.concat(messages);

  it("reads one value, or many", () => {
    expect(messages.map((bytes) => codec.decode(bytes))).toEqual(TEXTS);
    expect(messages.map(({ buffer }) => buffer.byteLength)).toEqual(messages.map(({ length }) => length));
    expect([...codec.decodeMulti(all)]).toEqual(TEXTS);
    expect(caught(() => codec.decode(all))).toMatchObject({ code: "trailing", offset: messages[0].length, value: "" });
  });

  it("reads a stream that is cut at any byte, and calls read once for each value", () => {
    for (let cut = 0; cut <= all.length; cut++) {
      let reads = 0;
      const counting = defineCodec({ ...definition, read: (reader) => ++reads && definition.read(reader) });
      const stream = counting.createStreamDecoder();
      expect([...stream.feed(all.subarray(0, cut)), ...stream.feed(all.subarray(cut))]).toEqual(TEXTS);
      stream.end();
      expect(reads).toBe(TEXTS.length);
    }
  });

  it("calls every cut message truncated", () => {
    for (let cut = 1; cut < messages[2].length; cut++) {
      const part = messages[2].subarray(0, cut);
      expect(caught(() => codec.decode(part)).code).toBe("truncated");
      expect(caught(() => codec.createStreamDecoder().feed(part).end()).code).toBe("truncated");
    }
    expect(caught(() => codec.decode(new Uint8Array(0))).code).toBe("truncated");
  });

  it("reads a value of megabytes from a stream", async () => {
    const text = "long".repeat(700_000);
    const bytes = codec.encode(text);
    const chunks = [bytes.subarray(0, 1), bytes.subarray(1, 2_000_000), bytes.subarray(2_000_000), messages[1]];
    expect(await Readable.from(codec.decodeStream(chunks)).toArray()).toEqual([text, "hé"]);
  });

  it("keeps its limits, and refuses a declared size before its bytes come", () => {
    const stream = codec.createStreamDecoder({ maxBufferSize: 100 }).feed(messages[2].subarray(0, 6));
    expect(caught(() => [...stream])).toMatchObject({ code: "limit", option: "maxBufferSize" });
    expect(caught(() => codec.decode(messages[2], { maxStrLength: 199 }))).toMatchObject({ option: "maxStrLength" });
    expect(codec.decode(messages[2], { maxStrLength: 200 })).toBe(TEXTS[2]);
  });

  it("lists each value with its place", () => {
    expect([...codec.inspect(all)].map(({ offset, size, type, value }) => [offset, size, type, value])).toEqual(
      TEXTS.map((text, index) => [
        Buffer.concat(messages.slice(0, index)).length,
        messages[index].length,
        "text",
        text,
      ]),
    );
  });

  it("gives the values before a fault, whose offset counts from the start of the stream", () => {
    const stream = codec.createStreamDecoder();
    const values = [];
    const error = caught(() => {
      for (const byte of [...all.subarray(0, -1), 0xff]) values.push(...stream.feed(Uint8Array.of(byte)));
    });
    expect(values).toEqual(TEXTS.slice(0, -1));
    expect(error).toMatchObject({ code: "invalid", offset: all.length - 4 });
    expect(error.message).toBe(`text: read failed (the text is not UTF-8) at byte ${all.length - 4}`);
  });

  it.each(["values", "values.gz"])("writes and reads the file %s", async (name) => {
    const { readFile, readValues, writeFile, writeValues } = nodeEntryFor(codec);
    const path = temporary(name);
    await writeFile(path, "one");
    await expect(writeValues(path, ["two", 3])).rejects.toThrow(EncodeError);
    expect(await readFile(path)).toBe("one");
    await writeValues(path, TEXTS);
    expect(await Readable.from(readValues(path)).toArray()).toEqual(TEXTS);
  });

  it("has Node streams, also through the other copy of core", async () => {
    const node = createRequire(import.meta.url)("@binjson/core/node").nodeEntryFor(codec);
    const values = Readable.from(TEXTS).pipe(node.createEncodeStream()).pipe(node.createDecodeStream());
    expect(await values.toArray()).toEqual(TEXTS);
  });
});

describe("functions that misbehave", () => {
  it.each([
    ["throws", fail(new TypeError("no")), "unsupported"],
    ["throws no error", fail(null), "unsupported"],
    ["throws what has no text", fail(Object.create(null)), "unsupported"],
    ["overflows a width", (writer) => writer.writeU8(256), "range"],
    ["overflows the call stack", recurse, "depth"],
    ["is async", async () => fail(new Error("late"))(), "unsupported"],
  ])("a write that %s is an EncodeError, and the encoder goes on", (_, write, code) => {
    const encoder = defineCodec({
      ...TEXT,
      write: (writer, text) => (writer.writeUtf8(text) > 1 ? write(writer) : undefined),
    }).createEncoder();
    const error = caught(() => encoder.encode("bad"));
    expect([error instanceof EncodeError, error.code, "cause" in error]).toEqual([true, code, true]);
    expect([...encoder.encode("a")]).toEqual([1, 0x61]);
  });

  it.each([
    ["throws", fail(new RangeError("no")), "invalid", 1],
    ["throws trailing", fail(new DecodeError("trailing", "no", 99)), "invalid", 1],
    ["throws limit", fail(new DecodeError("limit", "no", 99)), "limit", 1],
    ["leaves bytes", (reader) => reader.readU8(), "invalid", 2],
    ["reads past its value", (reader) => reader.readU32BE(), "invalid", 1],
    ["overflows the call stack", recurse, "depth", 1],
    ["is async", async (reader) => reader.readU16BE(), "invalid", 3],
  ])("a read that %s is a DecodeError", (_, read, code, offset) => {
    const codec = defineCodec({ ...TEXT, read });
    const bytes = Uint8Array.of(2, 7, 7, 2, 7, 7);
    for (const values of [codec.decodeMulti(bytes), codec.createStreamDecoder().feed(bytes), codec.inspect(bytes)]) {
      const error = caught(() => [...values]);
      expect([error instanceof DecodeError, error.code, error.offset]).toEqual([true, code, offset]);
    }
  });

  it("keeps what was thrown as the cause", () => {
    const thrown = new Error("mine");
    const codec = defineCodec({ name: "mine", write: fail(thrown), read: fail(thrown) });
    expect(caught(() => codec.encode(1)).cause).toBe(thrown);
    expect(caught(() => codec.decode(Uint8Array.of(0))).cause).toBe(thrown);
  });

  it.each([...[0, -1, 1.5, NaN, Infinity, "5", null].map((size) => () => size), fail(new Error("no")), async () => 5])(
    "a size that gives no length is an error both ways (%#)",
    (size) => {
      const codec = defineCodec({ ...COUNTED, size });
      const bytes = Uint8Array.of(0, 0, 0, 1, 0x61);
      expect(() => codec.encode("a")).toThrow(EncodeError);
      expect(caught(() => codec.decode(bytes)).code).toBe("invalid");
      expect(caught(() => [...codec.createStreamDecoder().feed(bytes)]).code).toBe("invalid");
    },
  );

  it("refuses to write what size would misjudge, or cannot see", () => {
    expect(() => defineCodec({ ...TEXT, size: () => 2 }).encode("abc")).toThrow(EncodeError);
    expect(() => defineCodec({ ...TEXT, size: () => 0 }).encode("")).toThrow(EncodeError);
  });

  it.each([undefined, { ...TEXT, name: "" }, { ...TEXT, read: undefined }, { ...TEXT, size: 4 }])(
    "a definition that lacks a part is a TypeError (%#)",
    (definition) => expect(() => defineCodec(definition)).toThrow(TypeError),
  );
});

it("lets write and read call their own codec", () => {
  const codec = defineCodec({
    name: "list",
    write(writer, list) {
      writer.writeU8(list.length);
      for (const item of list) writer.writeBytes(codec.encode(item));
    },
    read: (reader) => (reader.readU8() ? [...codec.decodeMulti(reader.readBytes(reader.remaining))] : []),
  });
  expect(codec.decode(codec.encode([[], [[], []]]))).toEqual([[], [[], []]]);
  expect(caught(() => codec.decode(codec.encode([[], []]), { maxBinLength: 3 })).option).toBe("maxBinLength");
});

it("applies a replacer and a reviver", () => {
  const codec = defineCodec({
    name: "when",
    write: (writer, { at, count }) => writer.writeVarint(at.getTime() + count),
    read: (reader) => ({ sum: reader.readVarint() }),
  });
  const double = (_, value) => (typeof value === "number" ? 2 * value : value);
  const bytes = codec.encode({ at: new Date(1), count: 10 }, { replacer: double });
  expect(codec.decode(bytes, { reviver: double })).toEqual({ sum: 42 });
});

it.each([
  ["gzip", 0x1f, [0x8b, 0x08]],
  ["zstd", 0x28, [0xb5, 0x2f, 0xfd]],
])("needs gzip: false for a plain file that happens to start as %s does", async (_, length, start) => {
  const { readValues, writeValues } = nodeEntryFor(
    defineCodec({
      name: "raw",
      write: (writer, bytes) => writer.writeBytes(bytes),
      read: (reader) => reader.readBytes(reader.remaining),
    }),
  );
  const value = Uint8Array.from({ length }, (_, index) => start[index] ?? 7);
  const path = temporary("values");
  await writeValues(path, [value]);
  await expect(Readable.from(readValues(path)).toArray()).rejects.toThrow();
  await expect(writeValues(path, [value], { append: true })).rejects.toThrow("or plain");
  await writeValues(path, [value], { append: true, gzip: false });
  expect(await Readable.from(readValues(path, { gzip: false })).toArray()).toEqual([value, value]);
});

it("gives no files to a copy of a codec, whose own methods they would bypass", () => {
  expect(() => nodeEntryFor({ ...defineCodec(TEXT), encode: () => Uint8Array.of(0) })).toThrow(TypeError);
});

it("applies a replacer below a key named constructor, and leaves an instance whole", () => {
  const written = [];
  const codec = defineCodec({ name: "spy", write: (_, value) => void written.push(value), read: () => null });
  const instance = new (class Secret {
    word = "kept";
  })();
  codec.encode(
    { constructor: 1, word: "hidden", instance },
    { replacer: (key, value) => (key === "word" ? "*" : value) },
  );
  expect(written).toEqual([{ constructor: 1, word: "*", instance: { word: "kept" } }]);
});
