import type { BinaryBuffer } from "./binary-buffer.ts";
import { type BinaryComponentType, type BinaryType, componentOf, type Tag, typeOf } from "./tags.ts";

/** Registered, so that the ES module and the CommonJS build know each other's values. */
const BRAND: unique symbol = /* @__PURE__ */ Symbol.for("binjson.binencode.Binary");

interface Typed<Type, Component, Data> {
  type: Type;
  componentType: Component;
  /** 0 for null, 1 for a number, the bytes of a text, or the items of a container. */
  count: number;
  data: Data;
  bin: typeof BRAND;
}

type Scalar<Component> = Typed<BinaryType.SCALAR, Component, BinaryBuffer>;

/** Holds null. */
export type BinaryNull = Scalar<BinaryComponentType.NULL>;
/** Holds an integer from 0 to 255. */
export type BinaryByte = Scalar<BinaryComponentType.BYTE>;
/** Holds a boolean. */
export type BinaryBool = Scalar<BinaryComponentType.BOOL>;
/** Holds one character. */
export type BinaryChar = Scalar<BinaryComponentType.CHAR>;
/** Holds an int32. */
export type BinaryInt32 = Scalar<BinaryComponentType.INT32>;
/** Holds an int64. */
export type BinaryInt64 = Scalar<BinaryComponentType.INT64>;
/** Holds a uint32. */
export type BinaryUint32 = Scalar<BinaryComponentType.UINT32>;
/** Holds a uint64. */
export type BinaryUint64 = Scalar<BinaryComponentType.UINT64>;
/** Holds a float32. */
export type BinaryFloat32 = Scalar<BinaryComponentType.FLOAT32>;
/** Holds a float64. */
export type BinaryFloat64 = Scalar<BinaryComponentType.FLOAT64>;
/** Holds a date. */
export type BinaryDate = Scalar<BinaryComponentType.DATE>;
/** Holds a string. */
export type BinaryString = Typed<BinaryType.STRING, BinaryComponentType.CHAR, BinaryBuffer>;
/** Holds an array of `Binary` values. */
export type BinaryArray = Typed<BinaryType.ARRAY, BinaryComponentType.BINARY, Binary[]>;
/** Holds a map from strings to `Binary` values. */
export type BinaryObject = Typed<BinaryType.OBJECT, BinaryComponentType.BINARY, Map<string, Binary>>;

/** A value together with the type that it has on the wire. */
export type Binary =
  | BinaryNull
  | BinaryByte
  | BinaryBool
  | BinaryChar
  | BinaryInt32
  | BinaryInt64
  | BinaryUint32
  | BinaryUint64
  | BinaryFloat32
  | BinaryFloat64
  | BinaryDate
  | BinaryString
  | BinaryArray
  | BinaryObject;

/** A class, so that the encoder's test for plain objects passes it by. */
class TypedValue {
  type: BinaryType;
  componentType: BinaryComponentType;
  count: number;
  data: Binary["data"];
  bin = BRAND;

  constructor(tag: Tag, count: number, data: Binary["data"]) {
    this.type = typeOf(tag);
    this.componentType = componentOf(tag);
    this.count = count;
    this.data = data;
  }
}

export function binaryOf<Result extends Binary>(tag: Tag, count: number, data: Result["data"]): Result {
  return new TypedValue(tag, count, data) as Result;
}

/** Whether the value came from `bin` or `serial.decode`. */
export function isBin(value: unknown): value is Binary {
  if (typeof value !== "object" || value === null) return false;
  // A copy made by spreading is a plain object, which the encoder does not look at.
  return (value as Partial<Binary>).bin === BRAND && value.constructor !== Object;
}
