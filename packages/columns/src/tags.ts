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

export function typeOf(head: number): Item {
  return head >> 5;
}

export function headOf(type: Item, argument: number): number {
  return (type << 5) | argument;
}

export function isContainer(type: Item): boolean {
  return type >= Item.Array && type <= Item.KnownObject;
}

/** An argument from this on goes on in a varint. */
export const LONG_ARGUMENT = 31;

/** What a column's value is. */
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

/** The arguments of `Item.Other`, after the constants. Up to `WholeFloat`, they are those of `Kind`. */
export enum Other {
  Date = 4,
  WholeFloat,
  Float64,
  Binary,
  BigInt,
  /** With the number of its decimal places added, 1 or more. */
  Decimal = 15,
}

// A shape's header says what it is, and how many members it has.

export const LIST_HEADER = 0;

export function tupleHeader(width: number): number {
  return 2 * width;
}

export function objectHeader(width: number): number {
  return 2 * width + 1;
}

export function isObjectHeader(header: number): boolean {
  return (header & 1) === 1;
}

export function widthOf(header: number): number {
  return header === LIST_HEADER ? 1 : Math.floor(header / 2);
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

export const MAX_VARINT_SIZE = 8;
/** Every power of ten up to this one is exact as a float. */
export const MAX_PLACES = 22;
/** The most characters that a string takes from the one before it. */
export const MAX_PREFIX = 127;

/** The values of the first four kinds. */
export const CONSTANTS = [null, false, true, undefined];
