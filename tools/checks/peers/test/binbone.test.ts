import Block, { Decoder, decode, Encoder, encode, QueueBuffer } from "@binjson/binbone";
import Peer from "binbone";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { toHex } from "../../contract/kit/hex.ts";
import { expectSameBytes } from "./documents.ts";

const SETTINGS = { seed: 1, numRuns: 300 };
const { constant, oneof } = fc;

const strings = fc.string({ unit: "binary", size: "medium" });
const names = fc.string({ unit: "binary" }).filter((key) => !["__proto__", "length", "size"].includes(key));
const objectsOf = (values) => fc.dictionary(names, values, { maxKeys: 5, noNullPrototype: true });
const digits = (min, max) => fc.bigInt({ min, max }).map(String);

/** What the peer gives back unchanged. The cases at the end show the rest. */
const { untyped } = fc.letrec((tie) => ({
  untyped: oneof(
    { maxDepth: 3 },
    fc.integer({ min: -(2 ** 27), max: 2 ** 27 - 1 }),
    fc.double().filter((number) => !Number.isInteger(number)),
    fc.boolean(),
    strings,
    fc.array(tie("untyped"), { maxLength: 5 }),
    objectsOf(tie("untyped")),
  ),
}));

/** The peer's zigzag is wrong for an integer whose bits fill whole bytes. */
const peerFolds = (text) => BigInt(text) < 0n || BigInt(text).toString(2).length % 8 !== 0;

const SCALARS = [
  [{ type: "byte" }, fc.nat(255)],
  [{ type: "boolean" }, fc.boolean()],
  [{ type: "uInt" }, oneof(fc.nat(), digits(0n, 2n ** 200n))],
  [{ type: "uInt", length: 1 }, fc.nat(255)],
  [{ type: "uInt", length: 2 }, fc.nat(65535)],
  [{ type: "uInt", length: 4 }, fc.nat()],
  [{ type: "uInt", length: 8 }, digits(0n, 2n ** 63n - 1n)],
  [{ type: "int" }, oneof(fc.integer(), digits(0n, 2n ** 200n).filter(peerFolds))],
  [{ type: "int", length: 1 }, fc.integer({ min: -128, max: 127 })],
  [{ type: "int", length: 2 }, fc.integer({ min: -32768, max: 32767 })],
  [{ type: "int", length: 4 }, fc.integer({ min: -(2 ** 30), max: 2 ** 30 - 1 })],
  [{ type: "int", length: 8 }, digits(-(2n ** 62n), 2n ** 62n - 1n)],
  [{ type: "float" }, fc.float()],
  [{ type: "double" }, fc.double()],
  [{ type: "bytes" }, fc.uint8Array().map((bytes) => Buffer.from(bytes))],
  [{ type: "bytes", length: 3 }, fc.array(fc.nat(255), { minLength: 3, maxLength: 3 })],
  [{ type: "string" }, strings],
  [{ type: "array" }, fc.array(untyped)],
  [{ type: "object" }, objectsOf(untyped)],
];

/** Pairs of a type and an arbitrary for its values. */
function typesOf(depth) {
  const scalars = fc.constantFrom(...SCALARS);
  if (depth === 0) return scalars;
  const containers = fc
    .tuple(typesOf(depth - 1), scalars)
    .chain(([[valueType, values], [keyType, keys]]) =>
      fc.constantFrom(
        [{ type: "array", valueType }, fc.array(values, { maxLength: 4 })],
        [{ type: "array", valueType, length: 2 }, fc.tuple(values, values)],
        [{ type: "object", valueType }, objectsOf(values)],
        [
          { type: "map", keyType, valueType },
          fc.array(fc.tuple(keys, values), { maxLength: 4 }).map((all) => new Map(all)),
        ],
      ),
    );
  return oneof(scalars, containers);
}

const methodFor = (verb, { type }) => verb + type[0].toUpperCase() + type.slice(1);

it("writes, reads and skips generated values of generated types as the peer does", () => {
  const typed = typesOf(2).chain(([type, values]) => fc.tuple(constant(type), values));
  fc.assert(
    fc.property(typed, ([type, value]) => {
      const [write, read, skip] = ["write", "read", "skip"].map((verb) => methodFor(verb, type));
      const [ours, theirs] = [new Block(), new Peer()];
      expect(ours[write](value, type)).toBe(theirs[write](value, type));
      expectSameBytes(ours.getData(), theirs.getData());
      expect(new Block(theirs.getData())[read](type)).toStrictEqual(new Peer(ours.getData())[read](type));
      expect(new Block(theirs.getData())[skip](type)).toBe(theirs.getData().length);
    }),
    { ...SETTINGS, numRuns: 1000 },
  );
});

it("exchanges whole messages as the items of an untyped array", () => {
  fc.assert(
    fc.property(untyped, (value) => {
      const theirs = new Peer();
      theirs.writeArray([value], { length: 1 });
      expectSameBytes(encode(value), theirs.getData());
      expect(decode(theirs.getData())).toEqual(value);
      expect(new Peer(Buffer.from(encode(value))).readArray({ length: 1 })).toEqual([value]);
    }),
    SETTINGS,
  );
});

it("writes integers of any size so that the peer reads their digits", () => {
  fc.assert(
    fc.property(fc.bigInt(), (integer) => {
      expect(String(new Peer(Buffer.from(encode(integer))).readArray({ length: 1 }))).toBe(String(integer));
    }),
    SETTINGS,
  );
});

it.each([
  ["Block", Block, Peer],
  ["Encoder", Encoder, Peer.Encoder],
  ["Decoder", Decoder, Peer.Decoder],
  ["QueueBuffer", QueueBuffer, Peer.QueueBuffer],
])("has every public method of the peer's %s", (_, Ours, Theirs) => {
  const [ours, missing] = [new Ours(), []];
  // What is left out are the accessors and undocumented methods of Node's Buffer.
  for (const name in Theirs.prototype) {
    if (!/^_|[a-z\d](Slice|Write)$|^(parent|offset)$/.test(name) && typeof ours[name] !== "function")
      missing.push(name);
  }
  expect(missing).toEqual([]);
});

it("works on the peer's queue, and writes a record as its fields in order", () => {
  const queue = new Peer.QueueBuffer();
  const type = { fields: { id: "uInt", name: "string" } };
  new Encoder(queue).writeRecord({ id: 7, name: "é" }, type);
  const theirs = new Peer.Decoder(queue);
  expect([theirs.readUInt(), theirs.readString()]).toEqual([7, "é"]);
  queue.rewind();
  expect([new Decoder(queue).readRecord(type), queue.length]).toEqual([{ id: 7, name: "é" }, 0]);
});

describe("where the peer changes a value", () => {
  const through = (Writer, Reader, value) => {
    const block = new Writer();
    block.writeArray([value]);
    return new Reader(block.getData()).readArray()[0];
  };

  it.each([
    ["2 ** 27, which it reads as a string", 2 ** 27, "134217728"],
    ["2 ** 31", 2 ** 31, "-2147483648"],
    ["2 ** 32 - 1", 2 ** 32 - 1, "-4294967296"],
    ["-0", -0, 0],
  ])("keeps %s", (_, value, changed) => {
    expect(through(Peer, Peer, value)).toBe(changed);
    expect(through(Block, Block, value)).toBe(value);
  });

  it("writes 1e300, bytes and a Date so that the peer reads them", () => {
    const values = [1e300, Buffer.of(1), new Date(0)];
    expect(through(Block, Peer, values)).toEqual([1e300, Buffer.of(1), "1970-01-01T00:00:00.000Z"]);
    expect(through(Peer, Peer, 1e300)).not.toBe(1e300);
    expect(through(Peer, Peer, new Date(0))).toEqual({});
  });

  it('drops a null property as the peer does, but only with nulls: "omit"', () => {
    const [ours, theirs] = [new Block(), new Peer()];
    expect(() => ours.writeObject({ a: null, b: 1 })).toThrow("cannot encode null");
    ours.writeObject({ a: null, b: 1 }, { nulls: "omit" });
    theirs.writeObject({ a: null, b: 1 });
    expect(toHex(ours.getData())).toBe(toHex(theirs.getData()));
  });
});
