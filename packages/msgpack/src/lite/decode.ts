import { type BytesLike, DecodeError, type DecodeErrorCode } from "@binjson/core";
import {
  asBytes,
  DEFAULT_MAX_DEPTH,
  DEFAULT_MAX_KEY_COLLISIONS,
  DEFAULT_MAX_MAP_LENGTH,
  type Fields,
  isArrayIndex,
  KeyCollisions,
  narrow,
  setOwn,
  viewOf,
  withHashedIndexes,
} from "@binjson/core/internal";
import { bytesOfList } from "../api/byte-lists.ts";
import { ExtData } from "../extensions/ext-data.ts";
import { dateIfInRange, MAX_NANOSECONDS, Timestamp } from "../extensions/timestamp.ts";
import { Tag } from "../tags.ts";

/** Below this many bytes, the loop beats the call into the runtime. */
const RUNTIME_FROM = 64;
/** ASCII keys, by a hash of their bytes. The engine has looked each up as a name already. */
const cachedKeys: string[] = new Array(4096).fill("");

// Decoding calls no code of the user's, so one message is read at a time.
let bytes: Uint8Array;
let view: DataView;
let at: number;
/** Each item takes a byte of its own, so all the counts in a message cannot add up to more than its size. */
let unclaimed: number;
let collisions: KeyCollisions;
let decoder: TextDecoder | undefined;

/**
 * Reads exactly one MessagePack value, just as the main entry does without options.
 * @throws {DecodeError} if the bytes are anything else, or pass a default limit
 * @example const value = decode(bytes);
 */
export function decode(source: BytesLike | ArrayLike<number>): unknown {
  const given = asBytes(source) ?? bytesOfList(source);
  at = 0;
  if (!given?.length) throw fault(given ? "truncated" : "invalid");
  unclaimed = given.length;
  // A fresh view, since a Buffer's `slice` would not copy.
  bytes = new Uint8Array(given.buffer, given.byteOffset, unclaimed);
  view = viewOf(bytes);
  collisions = new KeyCollisions(DEFAULT_MAX_KEY_COLLISIONS, () => fault("limit"));
  try {
    const value = read(0);
    if (at < bytes.length) throw fault("trailing", at, { value, rest: bytes.subarray(at) });
    return value;
  } catch (error) {
    // Engines cap the size of a string.
    throw error instanceof RangeError ? fault("limit") : error;
  } finally {
    bytes = view = collisions = undefined as never;
  }
}

function fault(code: DecodeErrorCode, offset = at, trailing?: { value: unknown; rest: Uint8Array }): DecodeError {
  return new DecodeError(code, `msgpack: cannot decode (${code}) at byte ${offset}`, offset, trailing);
}

/** Steps over `size` bytes, and returns where they start. */
function take(size: number): number {
  if (size > bytes.length - at) throw fault("truncated");
  at += size;
  return at - size;
}

/** An integer of 8, 16 or 32 bits, for a `step` of 0, 1 or 2. */
function readSize(step: number): number {
  return step === 0 ? bytes[take(1)] : step === 1 ? view.getUint16(take(2)) : view.getUint32(take(4));
}

function read(depth: number, isKey?: boolean): unknown {
  const tag = bytes[take(1)];
  if (tag < Tag.FixMap) return tag;
  if (tag < Tag.FixArray) return readMap(tag - Tag.FixMap, depth);
  if (tag < Tag.FixStr) return readArray(tag - Tag.FixArray, depth);
  if (tag < Tag.Nil) return isKey ? readKey(tag - Tag.FixStr) : readString(tag - Tag.FixStr);
  if (tag >= Tag.NegativeFixInt) return tag - 0x100;
  if (tag === Tag.Float64) return view.getFloat64(take(8));
  if (tag === Tag.Nil) return null;
  if (tag < Tag.False) throw fault("invalid", at - 1);
  if (tag <= Tag.True) return tag === Tag.True;
  if (tag <= Tag.Bin32) return bytes.slice(take(readSize(tag - Tag.Bin8)), at);
  if (tag <= Tag.Ext32) return readExtension(readSize(tag - Tag.Ext8));
  if (tag === Tag.Float32) return view.getFloat32(take(4));
  if (tag <= Tag.Uint32) return readSize(tag - Tag.Uint8);
  if (tag === Tag.Uint64) return narrow(view.getBigUint64(take(8)));
  if (tag <= Tag.Int32) {
    const unused = 32 - (8 << (tag - Tag.Int8));
    return (readSize(tag - Tag.Int8) << unused) >> unused;
  }
  if (tag === Tag.Int64) return narrow(view.getBigInt64(take(8)));
  if (tag <= Tag.FixExt16) return readExtension(1 << (tag - Tag.FixExt1));
  if (tag <= Tag.Str32) return readString(readSize(tag - Tag.Str8));
  if (tag <= Tag.Array32) return readArray(readSize(tag - Tag.Array16 + 1), depth);
  return readMap(readSize(tag - Tag.Map16 + 1), depth);
}

function readKey(size: number): string {
  let slot = size;
  for (let index = 0; index < size; index++) slot = (31 * slot + bytes[at + index]) & 0xfff;
  const cached = cachedKeys[slot];
  let same = 0;
  while (same < cached.length && cached.charCodeAt(same) === bytes[at + same]) same++;
  if (same === size && cached.length === size) {
    at += size;
    return cached;
  }
  const key = readString(size);
  if (key.length === size) cachedKeys[slot] = key;
  return key;
}

function readString(size: number): string {
  const start = take(size);
  const [source, end] = [bytes, at];
  // A polyfill may drop a byte order mark, and only the loop can tell a U+FFFD that was written from one for a fault.
  if (size >= RUNTIME_FROM && source[start] !== 0xef && typeof TextDecoder === "function") {
    decoder ??= new TextDecoder();
    // Browsers refuse to decode shared memory in place.
    const text = decoder.decode(
      source.buffer instanceof ArrayBuffer ? source.subarray(start, end) : source.slice(start, end),
    );
    if (!text.includes("\ufffd")) return text;
  }
  let text = "";
  let units: number[] = [];
  for (let index = start; index < end; ) {
    let point = source[index++];
    if (point >= 0x80) {
      const more = point < 0xe0 ? 1 : point < 0xf0 ? 2 : 3;
      let isValid = point >= 0xc2 && point < 0xf5 && index + more <= end;
      point &= 0x3f >> more;
      for (let left = more; left > 0; left--) {
        isValid &&= source[index] >> 6 === 2;
        point = (point << 6) | (source[index++] & 0x3f);
      }
      if (!isValid || point < 2 << (5 * more) || point >> 11 === 0x1b || point > 0x10ffff)
        throw fault("invalid", start);
      if (point > 0xffff) {
        units.push(0xd7c0 + (point >> 10));
        point = 0xdc00 | (point & 0x3ff);
      }
    }
    units.push(point);
    // Few enough arguments for any engine's call stack.
    if (units.length > 4096) {
      text += String.fromCharCode(...units);
      units = [];
    }
  }
  return text + String.fromCharCode(...units);
}

function enter(count: number, depth: number, most = count): void {
  if (depth >= DEFAULT_MAX_DEPTH) throw fault("depth");
  if (count > most && count <= bytes.length) throw fault("limit");
  unclaimed -= count;
  if (unclaimed < 0) throw fault("truncated");
}

function readArray(count: number, depth: number): unknown[] {
  enter(count, depth);
  const array = new Array(count);
  for (let index = 0; index < count; index++) array[index] = read(depth + 1);
  return array;
}

function readMap(count: number, depth: number): unknown {
  enter(count, depth, DEFAULT_MAX_MAP_LENGTH);
  const object: Fields = {};
  // From the first key on that is more than a name to the engine, the entries are listed.
  let keys: unknown[] | undefined;
  let values: unknown[] = [];
  for (let left = count; left > 0; left--) {
    const key = read(depth + 1, true);
    const isText = typeof key === "string";
    if (isText) collisions.checkKey(key);
    const value = read(depth + 1);
    // An index starts with a digit, and so sorts before the colon.
    if (!keys && isText && key >= ":" && !(key in Object.prototype)) object[key] = value;
    else {
      if (!keys) [keys, values] = [Object.keys(object), Object.values(object)];
      keys.push(key);
      values.push(value);
    }
  }
  if (!keys) return object;
  if (keys.every((key) => typeof key === "string")) return objectOf(keys, values);
  collisions.checkMap(keys);
  return new Map(keys.map((key, index) => [key, values[index]]));
}

/** Left to itself, V8 gives the key "1000" fifteen hundred slots. */
function objectOf(keys: string[], values: unknown[]): Fields {
  const object = keys.some(isArrayIndex) ? withHashedIndexes({}) : {};
  for (let index = 0; index < keys.length; index++) setOwn(object, keys[index], values[index]);
  return object;
}

function readExtension(size: number): unknown {
  const type = view.getInt8(take(1));
  const start = take(size);
  if (type !== -1) return new ExtData(type, bytes.slice(start, at));
  if (size !== 4 && size !== 8 && size !== 12) throw fault("invalid", start);
  const time = timestampAt(start, size);
  if (time.nanoseconds > MAX_NANOSECONDS) throw fault("invalid", start);
  return dateIfInRange(time);
}

function timestampAt(start: number, size: 4 | 8 | 12): Timestamp {
  const first = view.getUint32(start);
  if (size === 4) return new Timestamp(first);
  if (size === 8) return new Timestamp((first & 3) * 2 ** 32 + view.getUint32(start + 4), first >>> 2);
  return new Timestamp(narrow(view.getBigInt64(start + 4)), first);
}
