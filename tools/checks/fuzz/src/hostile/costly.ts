// Inputs in which a few bytes could stand for much memory or work. Many are valid, and reach paths that only warm up
// after many repeats.
import * as binbone from "@binjson/binbone";
import { ByteWriter } from "@binjson/core";
import { ExtensionCodec, codec as msgpack, struct } from "@binjson/msgpack";
import { Unpackr, unpack } from "@binjson/msgpack/msgpackr";
import { codec as pson } from "@binjson/pson";
import { codec as ubjson } from "@binjson/ubjson";
import { collidingFloat, collidingInt32, collidingUint64 } from "./colliding.ts";
import { spellings } from "./wires.ts";

export interface Costly {
  name: string;
  bytes: Uint8Array;
  read(bytes: Uint8Array): unknown;
  /** "a value", or the code of a `DecodeError`. */
  expected: string;
}

type Part = string | Uint8Array | Part[];

const times = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index));

/** Text is hex. */
function join(parts: Part[]): Uint8Array {
  const writer = new ByteWriter();
  const write = (part: Part): unknown =>
    Array.isArray(part)
      ? part.forEach(write)
      : writer.writeBytes(typeof part === "string" ? Buffer.from(part, "hex") : part);
  write(parts);
  return writer.finish();
}

const word = (value: number): string => (value >>> 0).toString(16).padStart(8, "0");
const pooled = msgpack.createEncoder({ pooled: true });
const item = (value: unknown): Uint8Array => pooled.encode(value);
const array = (items: Part[]): Part => [`dd${word(items.length)}`, items];
const map = (keys: Part[]): Part => [`df${word(keys.length)}`, keys.map((key) => [key, "00"])];
const id = (number: number): string => `d669${word(number)}`;
const pointer = (number: number): string => `d670${word(number)}`;

const LONG_KEY = 16_400;
const longKey = (index: number): string => String(index).padStart(LONG_KEY, "a");

/** Keys of one length, written where the encoder had distinct ones of the same size. It could not make them quickly. */
function withLongKeys(encode: (value: unknown) => Uint8Array, wrap: (keys: string[]) => unknown): Uint8Array {
  // Strings of 8,200 two-byte letters are hashed in full.
  const standIns = times(1000, (index) => "é".repeat(LONG_KEY / 2 - 2) + String(index).padStart(4, "0"));
  return encode(wrap(standIns)).map((byte, at, bytes) => (isStandIn(bytes, at, byte) ? 0x61 : byte));
}

function isStandIn(bytes: Uint8Array, at: number, byte: number): boolean {
  return (byte === 0xc3 && bytes[at + 1] === 0xa9) || (byte === 0xa9 && bytes[at - 1] === 0xc3);
}

function* inEachFormat(): Generator<Costly> {
  for (const { codec } of spellings) {
    const [{ name, encode }, read] = [codec, (bytes: Uint8Array) => codec.decode(bytes)];
    const inOne = withLongKeys(encode, (keys) => Object.fromEntries(keys.map((key) => [key, 1])));
    yield { name: `${name}: long keys in one object`, bytes: inOne, read, expected: "limit" };
    const apart = withLongKeys(encode, (keys) => keys.map((key) => ({ [key]: 1 })));
    yield { name: `${name}: long keys in many objects`, bytes: apart, read, expected: "limit" };
    // The values vary, so that each takes a byte in Columns too. `columns.ts` has the rows that take none.
    const row = (index: number): string => `{"${1000 - (index % 30)}":${index % 7},"__proto__":${index % 11}}`;
    const rows = times(30_000, (index) => JSON.parse(row(index)));
    yield { name: `${name}: rows with index keys`, bytes: encode(rows), read, expected: "a value" };
  }
}

function* inMessagePack(): Generator<Costly> {
  const costly = (name: string, expected: string, read: Costly["read"], ...parts: Part[]): Costly => ({
    name: `msgpack: ${name}`,
    bytes: join(parts),
    read,
    expected,
  });
  const { decode } = msgpack;
  const numbers = { int32: collidingInt32, uint64: collidingUint64, float: collidingFloat };
  for (const [type, colliding] of Object.entries(numbers)) {
    const keys = times(60_000, (index) => item(colliding(index)));
    yield costly(`colliding ${type} keys`, "limit", decode, map(keys));
    yield costly(`colliding ${type} items of a Set`, "limit", unpack, "d47300", array(keys));
  }
  const [early, late] = [times(30_000, (index) => collidingInt32(index)), times(200_000, (index) => index)];
  yield costly("keys that collide while the table is small", "limit", decode, map([...early, ...late].map(item)));
  const million = Buffer.alloc(6e6, "ce0000000000", "hex");
  for (let index = 0; index < 1e6; index++) million.writeUint32BE(index * 4096, 6 * index + 1);
  yield costly("a million integer keys", "a value", decode, `df${word(1e6)}`, million);
  yield costly("long keys in a Map", "limit", decode, map(["01", ...times(1000, (index) => item(longKey(index)))]));
  const dictionary = struct({ all: { mapOf: "number" } });
  const longKeys = map(times(1000, (index) => item(longKey(index))));
  yield costly("long keys in a struct", "limit", dictionary.decode, "81", item("all"), longKeys);

  const recordRun = (index: number): Part[] => [
    ["d4724092", item("__proto__"), item(String(1000 - index)), "0000"],
    ...times(1000, () => "400000"),
  ];
  const records = array(times(100, recordRun).flat());
  yield costly("records with index keys", "a value", (bytes) => decode(bytes, { useRecords: true }), records);

  const large = array(times(50_000, (index) => item(index)));
  const fields = times(50_000, (index) => [item(`k${index}`), "00"]);
  const stacked = [times(300, id), `df${word(50_001)}`, fields, item("p"), array(times(300, pointer))];
  yield costly("ids on ids", "invalid", unpack, stacked);
  yield costly("colliding ids", "a value", unpack, array(times(60_000, (index) => [id(collidingInt32(index)), "c3"])));
  yield costly(
    "sets of one array",
    "invalid",
    unpack,
    array([[id(1), large], ...times(9000, () => ["d47300", pointer(1)])]),
  );
  const error = ["d4650094", item("AggregateError"), "a0c0", pointer(1)];
  yield costly("errors of one array", "a value", unpack, array([[id(1), large], ...times(9000, () => error)]));
  const arrayKeys = new Unpackr({ useRecords: false, allowArraysInMapKeys: true });
  const readKeys = (bytes: Uint8Array): unknown => arrayKeys.unpack(bytes);
  yield costly(
    "a key of pointers",
    "invalid",
    readKeys,
    "92",
    id(1),
    large,
    map([array(times(9000, () => pointer(1)))]),
  );
  const cyclic = (index: number): Part => [id(index), "81", item("1000"), pointer(index)];
  yield costly("cycles through index keys", "a value", unpack, array(times(30_000, cyclic)));

  const extensionCodec = new ExtensionCodec();
  extensionCodec.registerClass({ type: 1, Class: Set, write: (set) => [...set], read: (items) => items as never });
  const levels = times(100_000, (index) => `c9${word(6 * (99_999 - index) + 1)}01`);
  yield costly("extensions in extensions", "depth", (bytes) => decode(bytes, { extensionCodec }), levels, "01");
}

function* inOthers(): Generator<Costly> {
  const end = (bytes: Uint8Array): unknown => {
    const decoder = ubjson.createStreamDecoder().feed(bytes);
    decoder.end();
    return decoder;
  };
  const nulls = join([times(1000, () => "5b245a236c000f4240"), "4e".repeat(100_000)]);
  yield { name: "ubjson: ending a stream of empty items", bytes: nulls, read: end, expected: "a value" };

  const entries = join(["f7e807", times(1000, (index) => ["fd908001", Buffer.from(longKey(index))])]);
  yield { name: "pson: long entries", bytes: entries, read: pson.decode, expected: "limit" };

  const types = { keyType: "int", valueType: "bool" } as const;
  const pairs = times(60_000, (index) => [binbone.encode(collidingInt32(index)).subarray(1), "01"]);
  const readMap = (bytes: Uint8Array): unknown => new binbone.Decoder(bytes).readMap(types);
  yield { name: "binbone: colliding keys", bytes: join(["e0d403", pairs]), read: readMap, expected: "limit" };
}

export function* costlyInputs(): Generator<Costly> {
  yield* inEachFormat();
  yield* inMessagePack();
  yield* inOthers();
}
