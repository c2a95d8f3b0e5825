// Buffer's methods for numbers, without their offset: they write at the tail and read at the head.
import { toDouble, toFloat, toInteger } from "../numbers.ts";
import { asError } from "../refusals.ts";
import { type ByteQueue, checkUnread } from "./byte-queue.ts";

type Order = "BE" | "LE";
type Int = "Int" | "UInt" | "Uint";
type NumberName = `${Int}8` | `${Int}${16 | 32}${Order}` | `${"Float" | "Double"}${Order}`;

export type NumberMethods = Record<`read${NumberName}`, () => number> &
  Record<`write${NumberName}`, (value: number) => number> &
  Record<`readBig${Int}64${Order}`, () => bigint> &
  Record<`writeBig${Int}64${Order}`, (value: bigint) => number> &
  Record<`read${Int}${Order}`, (byteLength: number) => number> &
  Record<`write${Int}${Order}`, (value: number, byteLength: number) => number>;

interface NumberType {
  /** Absent where each call gives it. */
  size?: number;
  check(value: unknown, size: number): number | bigint;
  get(view: DataView, at: number, size: number): number | bigint;
  set(view: DataView, at: number, value: number | bigint, size: number): void;
}

export function numberMethods(): NumberMethods {
  const methods: Record<string, unknown> = {};
  for (const [name, type] of numberTypes()) {
    methods[`read${name}`] = function (this: ByteQueue, byteLength: number) {
      const store = this._store;
      const size = type.size ?? checkedLength(byteLength);
      checkUnread(store, size);
      const value = type.get(store.view, store.head, size);
      store.consume(size);
      return value;
    };
    methods[`write${name}`] = function (this: ByteQueue, value: unknown, byteLength: number) {
      const store = this._store;
      const size = type.size ?? checkedLength(byteLength);
      try {
        const checked = type.check(value, size);
        const at = store.claim(size);
        type.set(store.view, at, checked, size);
        return size;
      } catch (error) {
        throw asError(error);
      }
    };
  }
  return methods as NumberMethods;
}

function* numberTypes(): Generator<[string, NumberType]> {
  for (const order of ["BE", "LE"]) {
    const little = order === "LE";
    yield [`Float${order}`, floatType("Float32", 4, toFloat, little)];
    yield [`Double${order}`, floatType("Float64", 8, toDouble, little)];
    for (const int of ["Int", "UInt", "Uint"]) {
      const signed = int === "Int";
      if (little) yield [`${int}8`, integerType(1, signed, little)];
      yield [`${int}16${order}`, integerType(2, signed, little)];
      yield [`${int}32${order}`, integerType(4, signed, little)];
      yield [`${int}${order}`, integerType(undefined, signed, little)];
      yield [`Big${int}64${order}`, bigIntType(signed, little)];
    }
  }
}

function floatType(name: "Float32" | "Float64", size: number, check: NumberType["check"], little: boolean): NumberType {
  const [get, set] = [DataView.prototype[`get${name}`], DataView.prototype[`set${name}`]];
  return {
    size,
    check,
    get: (view, at) => get.call(view, at, little),
    set: (view, at, value) => set.call(view, at, value as number, little),
  };
}

function integerType(fixedSize: number | undefined, signed: boolean, little: boolean): NumberType {
  const place = (rank: number, size: number): number => (little ? rank : size - 1 - rank);
  return {
    size: fixedSize,
    check: (value, size) => toInteger(value, signed, 8 * size),
    get(view, at, size) {
      const top = at + place(size - 1, size);
      let value = signed ? view.getInt8(top) : view.getUint8(top);
      for (let rank = size - 2; rank >= 0; rank--) value = value * 0x100 + view.getUint8(at + place(rank, size));
      return value;
    },
    set(view, at, value, size) {
      for (let rank = 0, rest = value as number; rank < size; rank++, rest = Math.floor(rest / 0x100)) {
        view.setUint8(at + place(rank, size), rest);
      }
    },
  };
}

function bigIntType(signed: boolean, little: boolean): NumberType {
  return {
    size: 8,
    check: (value) => toInteger(value, signed, 64),
    get: (view, at) => (signed ? view.getBigInt64(at, little) : view.getBigUint64(at, little)),
    set: (view, at, value) => view.setBigUint64(at, BigInt(value), little),
  };
}

function checkedLength(byteLength: number): number {
  if (Number.isInteger(byteLength) && byteLength >= 1 && byteLength <= 6) return byteLength;
  throw new TypeError("byteLength must be a whole number from 1 to 6");
}
