import {
  alikeKeys,
  bytesToWrite,
  checkDistinct,
  DEFAULT_MAX_DEPTH,
  DEFAULT_MAX_KEY_COLLISIONS,
  DEFAULT_MAX_MAP_LENGTH,
  type Fields,
  isInteger,
  isPlainArray,
  isPlainObject,
  KeyCollisions,
  keyText,
  kindOf,
  Nesting,
  narrow,
  Refusal,
  typeName,
  wellFormed,
} from "@binjson/core/internal";
import { ExtData, type ExtensionPayload } from "../extensions/ext-data.ts";
import { MAX_NANOSECONDS, Timestamp, timestampAt } from "../extensions/timestamp.ts";
import { Tag } from "../tags.ts";

/** A larger buffer is let go after its message. */
const MAX_KEPT = 2 ** 20;
/** Below this many characters, the loop beats the call into the runtime. */
const RUNTIME_FROM = 200;

// A hook that encodes goes on after the message that called it, in the same buffer.
let bytes = new Uint8Array(0);
let view: DataView;
let at = 0;
let messageStart = 0;
let nesting: Nesting;
let collisions: KeyCollisions;
let loneSurrogates = 0;
let encoder: TextEncoder | undefined;

/**
 * Writes a value as MessagePack, just as the main entry does without options.
 * @throws {EncodeError} if the value cannot be written without changing it
 * @example const bytes = encode({ id: 1 });
 */
export function encode(value: unknown): Uint8Array<ArrayBuffer> {
  const outerStart = messageStart;
  const outerNesting = nesting;
  const outerCollisions = collisions;
  messageStart = at;
  nesting = new Nesting(DEFAULT_MAX_DEPTH);
  collisions = new KeyCollisions(DEFAULT_MAX_KEY_COLLISIONS, () => refusal("range", "these keys"));
  try {
    if (!write(value, "", 0)) throw refusal("unsupported", "this value");
    return bytes.slice(messageStart, at);
  } catch (error) {
    throw error instanceof Refusal ? error.toError("msgpack") : error;
  } finally {
    at = messageStart;
    messageStart = outerStart;
    nesting = outerNesting;
    collisions = outerCollisions;
    if (at === 0 && bytes.length > MAX_KEPT) use(new Uint8Array(0));
  }
}

function refusal(code: "unsupported" | "range", subject: string): Refusal {
  return new Refusal(code, subject, "convert it");
}

function reserve(size: number): void {
  if (at + size <= bytes.length) return;
  const grown = new Uint8Array(2 * (at + size));
  grown.set(bytes);
  use(grown);
}

function use(buffer: Uint8Array<ArrayBuffer>): void {
  bytes = buffer;
  view = new DataView(buffer.buffer);
}

/** A tag and an integer of `width` bytes, and room for eight more. */
function put(tag: number, value = 0, width = 0): void {
  reserve(13);
  bytes[at++] = tag;
  for (let shift = 8 * width - 8; shift >= 0; shift -= 8) bytes[at++] = value >> shift;
}

/** The tags for 8, 16 and 32 bits follow each other. Containers have none for 8. */
function putSize(tag8: number, size: number, limit8 = 0x100): void {
  const step = size < limit8 ? 0 : size < 0x10000 ? 1 : 2;
  put(tag8 + step, size, 1 << step);
}

function putCount(fixTag: Tag, tag16: Tag, count: number): void {
  if (count < 0x10) put(fixTag | count);
  else putSize(tag16 - 1, count, 0);
}

function putBytes(content: Uint8Array): void {
  reserve(content.length);
  bytes.set(content, at);
  at += content.length;
}

function putFloat(value: number, bits: number): void {
  put(bits === 32 ? Tag.Float32 : Tag.Float64);
  // A NaN has many bit patterns, and equal values must give equal bytes.
  const float = Number.isNaN(value) ? Number.NaN : value;
  if (bits === 32) view.setFloat32(at, float);
  else view.setFloat64(at, float);
  at += bits >> 3;
}

function put64(value: bigint): void {
  view.setBigInt64(at, value);
  at += 8;
}

const fits64 = (value: bigint): boolean => value >= -(2 ** 63) && value < 2 ** 64;

function writeBigInt(value: bigint): void {
  if (!fits64(value)) throw refusal("range", "this bigint");
  put(value < 0 ? Tag.Int64 : Tag.Uint64);
  put64(value);
}

function writeNumber(value: number): void {
  if (!isInteger(value)) putFloat(value, 64);
  else if (value < -(2 ** 31) || value >= 2 ** 32) writeBigInt(BigInt(value));
  else if (value >= 0x80) putSize(Tag.Uint8, value);
  else if (value >= -0x20) put(value);
  else {
    const step = value >= -0x80 ? 0 : value >= -0x8000 ? 1 : 2;
    put(Tag.Int8 + step, value, 1 << step);
  }
}

const stringHeaderSize = (size: number): number => (size < 0x20 ? 1 : size < 0x100 ? 2 : size < 0x10000 ? 3 : 5);

/** A key goes through the loop at any length, which counts its lone surrogates. */
function writeString(text: string, isKey?: boolean): void {
  const { length } = text;
  reserve(18 + 3 * length);
  const target = bytes;
  const start = at + stringHeaderSize(length);
  let end = start;
  if (length >= RUNTIME_FROM && !isKey && typeof globalThis.TextEncoder?.prototype.encodeInto === "function") {
    encoder ??= new TextEncoder();
    end += encoder.encodeInto(text, target.subarray(start)).written;
  } else {
    for (let index = 0; index < length; index++) {
      let point = String.prototype.charCodeAt.call(text, index);
      if (point < 0x80) {
        target[end++] = point;
        continue;
      }
      if (point >> 11 === 0x1b) {
        point = text.codePointAt(index) as number;
        if (point > 0xffff) index++;
        else {
          point = 0xfffd;
          loneSurrogates++;
        }
      }
      let more = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
      target[end++] = (0xf80 >> more) | (point >> (6 * more));
      while (more > 0) target[end++] = 0x80 | ((point >> (6 * --more)) & 0x3f);
    }
  }
  const size = end - start;
  if (at + stringHeaderSize(size) > start) target.copyWithin(at + stringHeaderSize(size), start, end);
  if (size < 0x20) target[at++] = Tag.FixStr | size;
  else putSize(Tag.Str8, size);
  at += size;
}

/** Returns false, having written nothing, for a value that is left out. */
function write(value: unknown, key: string | number, depth: number): boolean {
  if (typeof value === "string") writeString(value);
  else if (typeof value === "number") writeNumber(value);
  else if (value === null || value === undefined) put(Tag.Nil);
  else if (typeof value === "boolean") put(value ? Tag.True : Tag.False);
  else if (isPlainArray(value)) writeItems(value, depth);
  else if (isPlainObject(value)) {
    const keys = Object.keys(value);
    // Before Node 22 an iterator passes for an empty plain object.
    if (keys.length > 0) writeEntries(value, keys, depth);
    else writeResolved(value, depth);
  } else return writeResolved(resolve(value, key), depth);
  return true;
}

/** As in the main entry, `toMsgpack` goes first, and a type that the wire has goes before `toJSON`. */
function resolve(value: unknown, key: string | number): unknown {
  const { toMsgpack } = Object(value);
  const isAdapted = typeof toMsgpack === "function" && !isPlainArray(value) && !isPlainObject(value);
  const adapted = isAdapted ? toMsgpack.call(value) : value;
  const { toJSON } = Object(adapted);
  if (typeof toJSON !== "function" || (isAdapted && adapted === value) || isNative(adapted)) return adapted ?? null;
  return toJSON.call(adapted, String(key));
}

const isFloat = (value: unknown): value is { value: number; bits: number } =>
  Symbol.for("binjson.Float") in Object(value);

function isNative(value: unknown): boolean {
  if (typeof value === "bigint") return fits64(value);
  return (
    ["scalar", "bytes", "date"].includes(kindOf(value)) ||
    value instanceof ExtData ||
    value instanceof Timestamp ||
    isFloat(value)
  );
}

/** Returns false, having written nothing, for a value that is left out. */
function writeResolved(value: unknown, depth: number): boolean {
  const kind = kindOf(value);
  const name = typeName(value);
  if (kind === "code" || kind === "undefined") return false;
  if (kind === "scalar") write(value, "", depth);
  else if (kind === "bigint") writeBigInt(value as bigint);
  else if (kind === "boxed") writeResolved((value as object).valueOf(), depth);
  else if (kind === "array") writeItems(value as unknown[], depth);
  else if (kind === "view" && name !== "DataView" && bytesToWrite(value))
    writeItems(value as unknown[], depth, name === "Float32Array" ? 32 : name === "Float64Array" ? 64 : undefined);
  else if (kind === "map") writeEntries(value as object, [...(value as Map<unknown, unknown>).keys()], depth, true);
  else if (kind === "date") writeTimestamp(timestampAt((value as Date).getTime()));
  else if (kind === "bytes") {
    const content = bytesToWrite(value) as Uint8Array;
    putSize(Tag.Bin8, content.length);
    putBytes(content);
  } else if (kind !== "object") throw refusal("unsupported", `this ${name}`);
  else if (value instanceof Timestamp) writeTimestamp(value);
  else if (value instanceof ExtData) writeExtension(value);
  else if (isFloat(value)) putFloat(value.value, value.bits);
  else writeEntries(value as object, Object.keys(value as object), depth);
  return true;
}

/** `floatBits` is given for an array of floats. */
function writeItems(array: unknown[], depth: number, floatBits?: number): void {
  const { length } = array;
  nesting.enter(array, depth);
  putCount(Tag.FixArray, Tag.Array16, length);
  let index = 0;
  try {
    for (; index < length; index++) {
      const item = array[index];
      if (floatBits) putFloat(item as number, floatBits);
      else if (!write(item, index, depth + 1)) put(Tag.Nil);
    }
  } catch (error) {
    throw Refusal.within(error, array, index);
  }
}

function writeEntries(container: object, keys: unknown[], depth: number, isMap?: boolean): void {
  const map = container as Map<unknown, unknown>;
  nesting.enter(container, depth);
  let values = isMap ? [...map.values()] : Object.values(container);
  // A getter may have deleted a property.
  if (values.length !== keys.length) values = keys.map((key) => (container as Fields)[key as string]);
  const start = at;
  const earlierSurrogates = loneSurrogates;
  const seen = isMap ? new Set() : undefined;
  let count = keys.length;
  putCount(Tag.FixMap, Tag.Map16, count);
  const bodyStart = at;
  let index = 0;
  try {
    for (; index < keys.length; index++) {
      const key = keys[index];
      const keyStart = at;
      const resolved = seen && resolve(key, "");
      if (!seen) {
        collisions.checkKey(key as string);
        writeString(key as string, true);
      } else if (!writeResolved(resolved, depth + 1)) throw refusal("unsupported", "this key");
      if (!write(values[index], isMap ? keyText(key) : (key as string), depth + 1)) {
        at = keyStart;
        count--;
      } else if (seen && seen.size === seen.add(asRead(resolved)).size) throw alikeKeys();
    }
  } catch (error) {
    throw Refusal.within(error, container, keys[index]);
  }
  if (!isMap && loneSurrogates > earlierSurrogates) checkDistinct(keys as string[]);
  if (keys.length > DEFAULT_MAX_MAP_LENGTH) throw refusal("range", "these keys");
  if (seen) collisions.checkMap([...seen]);
  if (count === keys.length) return;
  const end = at;
  at = start;
  putCount(Tag.FixMap, Tag.Map16, count);
  bytes.copyWithin(at, bodyStart, end);
  at += end - bodyStart;
}

/** What a `Map`'s key comes back as. Each container, binary item and extension is read as an object of its own. */
function asRead(resolved: unknown): unknown {
  const key = isFloat(resolved) || kindOf(resolved) === "boxed" ? (resolved as object).valueOf() : resolved;
  if (typeof key === "string") return wellFormed(key);
  if (typeof key === "bigint") return narrow(key);
  return Object(key) === key ? {} : key;
}

function writeExtension({ type, data }: ExtData<ExtensionPayload>): void {
  const isPlaced = typeof data === "function";
  const content = bytesToWrite(isPlaced ? data(at - messageStart + 6) : data);
  if (!content) throw refusal("unsupported", "this ExtData");
  if (typeof type !== "number" || (type << 24) >> 24 !== type) throw refusal("range", "this ExtData");
  const step = [1, 2, 4, 8, 16].indexOf(content.length);
  if (isPlaced) put(Tag.Ext32, content.length, 4);
  else if (step < 0) putSize(Tag.Ext8, content.length);
  else put(Tag.FixExt1 + step);
  put(type);
  putBytes(content);
}

function writeTimestamp({ seconds, nanoseconds }: Timestamp): void {
  const secondsFit =
    typeof seconds === "bigint" ? BigInt.asIntN(64, seconds) === seconds : Number.isSafeInteger(seconds);
  if (!secondsFit || nanoseconds >>> 0 !== nanoseconds || nanoseconds > MAX_NANOSECONDS)
    throw refusal("range", "this time");
  if (seconds < 0 || seconds >= 2 ** 34) {
    put(Tag.Ext8, 12, 1);
    put(0xff, nanoseconds, 4);
    put64(BigInt(seconds));
  } else if (nanoseconds > 0 || seconds >= 2 ** 32) {
    put(Tag.FixExt8, 0xff, 1);
    put64((BigInt(nanoseconds) << 34n) | BigInt(seconds));
  } else {
    put(Tag.FixExt4);
    put(0xff, Number(seconds), 4);
  }
}
