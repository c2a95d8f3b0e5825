export const FORMAT = { name: "terse" };

/** No UTF-8 text starts with the first byte. The others spell "BJM". */
export const SIGNATURE = [0xc1, 0x42, 0x4a, 0x4d];
/** Of the model file, and so of the messages that name it. */
export const VERSION = 1;

/** An id has 20 bits. Those from here on are kept for the built-in models of this version and later ones. */
export const RESERVED_IDS = 0xffff0;
export const BUILT_IN_ID = 0xfffff;
export const HEADER_SIZE = 3;
/** The header holds a body's size below this. Else a varint follows with the rest. */
export const LONG_BODY = 15;

/** In every table that leans on another: "not one of mine". */
export const ESCAPE = 0;
export const MAX_SYMBOLS = 8192;

/** What a place has learnt to expect. */
export enum Kind {
  Constant,
  Copy,
  Range,
  Template,
  Code,
  Text,
  Array,
  Shape,
  Object,
}

/** The types of a `Kind.Constant`. The first four are the indexes of `SINGLETONS`. */
export enum Constant {
  String = 4,
  Integer,
  Float,
}

export const SINGLETONS = [null, false, true, undefined];

/** How a value is spelled where no choice fits. The first four are the indexes of `SINGLETONS`. */
export enum Plain {
  Small = 4,
  Integer,
  Decimal,
  Float32,
  Float64,
  Date,
  BigInt,
  Binary,
  Raw,
  Text,
  Array,
  Object,
  SameKeys,
  KnownShape,
  WholeFloat,
}

/** Chosen so that no plain value is much larger than in MessagePack. */
export const PLAIN_WEIGHTS = [84, 74, 74, 39, 212, 117, 84, 58, 74, 70, 46, 54, 134, 134, 93, 93, 79, 74, 58];
/** Where the last plain value stood: whether the next is plain too, or is up to the model. */
export const STRAY_WEIGHTS = [5, 2];
export const LEAST_SMALL = -32;
export const SMALL_COUNT = 160;
/** The bit lengths that the magnitude of a safe integer can have. */
export const BIT_LENGTHS = 54;
export const COUNT_CLASSES = 64;

/** What the integers of a range stand for. The first two are divided by the range's divisor. */
export enum Unit {
  Quotient,
  RoundedQuotient,
  Float32,
  Float64,
  Date,
  BigInt,
  WholeFloat,
}

export const MAX_PLACES = 22;
export const MAX_SLACK = 255;

/** Keeps all sums in a range exact. */
export const MAX_RANGE = 2 ** 52;

/** What follows each literal of a template. */
export enum Part {
  Echo,
  Word,
  Number,
}

export const MAX_PARTS = 32;
export const MAX_DIGITS = 15;

/** The symbols of text, after `ESCAPE`. */
export enum Token {
  End = 1,
  Match,
  FirstByte,
  Count = FirstByte + 256,
}

export const MIN_MATCH = 4;

/** A value, a key or a part of a template weighs as much as this many characters. */
export const ITEM_WEIGHT = 16;
/** What binary weighs beyond that, since each is an object with a buffer of its own. */
export const BINARY_WEIGHT = 3 * ITEM_WEIGHT;

export const WORD = 2 ** 32;
