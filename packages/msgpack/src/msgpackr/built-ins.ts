import { type Input, readLatin1, typeName } from "@binjson/core/internal";
import { signedType } from "../dialects/adapting.ts";
import { Tag } from "../tags.ts";
import { byType } from "./extensions.ts";

/** The extension types that msgpackr defines, apart from records. */
export enum Type {
  BigInt = 0x42,
  Bundle = 0x62,
  Error = 0x65,
  Id = 0x69,
  Pointer = 0x70,
  Set = 0x73,
  View = 0x74,
  RegExp = 0x78,
}

/** Whether the extension whose type byte stands at `at` only marks the value that follows it. */
export function marksNextValue(tag: number, input: Input, at: number): boolean {
  if ((tag !== Tag.FixExt1 && tag !== Tag.FixExt4) || at >= input.end) return false;
  const type = signedType(input.bytes[at]);
  const custom = byType.get(type);
  if (custom) return tag === Tag.FixExt1 && !custom.unpack;
  return tag === Tag.FixExt4 ? type === Type.Id : type === Type.Set || type === Type.Error || type === Type.RegExp;
}

/** The type and the array that stand for a set, an error or a regular expression. */
export function partsOf(value: object): [Type, unknown[]] | undefined {
  const name = typeName(value);
  if (name === "Set") return [Type.Set, [...(value as Set<unknown>)]];
  if (name === "RegExp") return [Type.RegExp, [(value as RegExp).source, (value as RegExp).flags]];
  if (name !== "Error" && !(value instanceof Error)) return undefined;
  const error = value as Error & { cause?: unknown; errors?: unknown };
  const parts = [error.name, error.message, error.cause];
  return [Type.Error, Aggregate && error instanceof Aggregate ? [...parts, error.errors] : parts];
}

/** ES2020 lacks it. */
const Aggregate = /* @__PURE__ */ (() =>
  (globalThis as { AggregateError?: new (errors: [], message: string) => Error }).AggregateError)();

/** Gives `undefined` for parts that make no such value. */
export function fromParts(type: Type, parts: unknown): object | undefined {
  if (!Array.isArray(parts)) return undefined;
  if (type === Type.Set) return new Set(parts);
  const [first, second, cause, errors = []] = parts;
  if (typeof first !== "string" || typeof second !== "string") return undefined;
  if (type === Type.RegExp) return regExpFrom(first, second);
  const isAggregate = first === "AggregateError";
  if (isAggregate && !Array.isArray(errors)) return undefined;
  const classes = [Error, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];
  const Class = classes.find(({ name }) => name === first) ?? Error;
  const error = isAggregate && Aggregate ? new Aggregate([], second) : new Class(second);
  if (error.name !== first) error.name = first;
  if (cause !== undefined) Object.defineProperty(error, "cause", { value: cause, writable: true, configurable: true });
  return isAggregate ? Object.assign(error, { errors }) : error;
}

function regExpFrom(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

/** In the order of their codes. */
const TYPED_ARRAYS = [
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
  BigInt64Array,
  BigUint64Array,
];
const ARRAY_BUFFER = 16;
const DATA_VIEW = 17;

/** The byte that tells what holds some memory, or -1. */
export function viewCode(value: object): number {
  const type = typeName(value);
  if (type === "ArrayBuffer") return ARRAY_BUFFER;
  return type === "DataView" ? DATA_VIEW : TYPED_ARRAYS.findIndex(({ name }) => name === type);
}

/** Gives `undefined` for an unknown code, or a size that is no whole number of items. */
export function viewFrom(payload: Uint8Array): object | undefined {
  const code = payload[0];
  const { buffer } = new Uint8Array(payload.subarray(1));
  if (code === ARRAY_BUFFER) return buffer;
  if (code === DATA_VIEW) return new DataView(buffer);
  const Class = TYPED_ARRAYS[code];
  return Class && buffer.byteLength % Class.BYTES_PER_ELEMENT === 0 ? new Class(buffer) : undefined;
}

/** Two's complement, big-endian, in whole words of 64 bits. */
export function bytesOfBigInt(value: bigint): Uint8Array {
  const magnitude = value < 0n ? ~value : value;
  const size = 8 * ((magnitude.toString(2).length >> 6) + 1);
  const digits = BigInt.asUintN(8 * size, value)
    .toString(16)
    .padStart(2 * size, "0");
  return new Uint8Array(size).map((_, index) => Number.parseInt(digits.slice(2 * index, 2 * index + 2), 16));
}

export function bigIntFrom(payload: Uint8Array): bigint | undefined {
  if (payload.length === 0) return undefined;
  const digits = new Uint8Array(2 * payload.length).map((_, index) =>
    "0123456789abcdef".charCodeAt((payload[index >> 1] >> (index % 2 === 0 ? 4 : 0)) & 0xf),
  );
  try {
    return BigInt.asIntN(8 * payload.length, BigInt(`0x${readLatin1(digits, 0, digits.length)}`));
  } catch {
    // Engines cap the size of a bigint.
    return undefined;
  }
}
