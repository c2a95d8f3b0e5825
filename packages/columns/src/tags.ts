export const FORMAT = { name: "columns" };
export const IS_LITTLE_ENDIAN = true;

/** No UTF-8 text and no MessagePack starts with this byte. */
export const SIGNATURE = 0xc1;
export const VERSION = 1;

/** The low half of a block's second byte. The version is its high half. */
export enum Layout {
  Item,
  Columns,
}

/** The top three bits of an item's first byte. The other five start its argument. */
export enum Item {
  String,
  KnownString,
  Integer,
  NegativeInteger,
  Array,
  Object,
  KnownObject,
  Other,
}

/** An argument from this on goes on in a varint. */
export const LONG_ARGUMENT = 31;

/** What a column's value is. Those before `Number` are also the arguments of `Item.Other`. */
export enum Kind {
  Null,
  False,
  True,
  Undefined,
  Date,
  WholeFloat,
  Number,
  String,
  Item,
  /** A container, with the number of its shape added. */
  Shape = 16,
}

/** The further arguments of `Item.Other`. */
export enum Other {
  Float64 = 6,
  Binary,
  BigInt,
  /** With the number of its decimal places added, 1 or more. */
  Decimal = 15,
}

/** How a sequence of numbers is spelled. One may hold only sequences of lower codings. */
export enum Coding {
  Varints,
  Same,
  Floats,
  Runs,
  Signed,
  Deltas,
  Decimals,
  Patched,
}

/** Every power of ten up to this one is exact as a float. */
export const MAX_PLACES = 22;
/** The most characters that a string takes from the one before it. */
export const MAX_PREFIX = 127;

export const CONSTANTS = [null, false, true, undefined];
