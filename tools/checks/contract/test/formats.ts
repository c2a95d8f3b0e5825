import * as binbone from "@binjson/binbone";
import * as binencode from "@binjson/binencode";
import * as columns from "@binjson/columns";
import * as kbjson from "@binjson/kbjson";
import * as leon from "@binjson/leon";
import * as msgpack from "@binjson/msgpack";
import * as protoson from "@binjson/protoson";
import * as pson from "@binjson/pson";
import * as terse from "@binjson/terse";
import * as ubjson from "@binjson/ubjson";

/** What most formats do. A row lists only where its format differs. */
const USUAL = {
  /** Whether bytes, a `Date` and a `RegExp` have a type on the wire. */
  nativeBinary: true,
  nativeDate: false,
  nativeRegExp: false,
  /** Whether the wire has null. If not, null is refused, and so is all that JSON's rules turn into it. */
  hasNull: true,
  /** What `undefined` comes back as: "absent" is JSON's rule, else "null" or "undefined". */
  undefinedAs: "absent",
  /** The least and the greatest bigint, or `undefined` if any size goes. */
  bigintRange: [-(2n ** 63n), 2n ** 63n - 1n],
  /** Whether the wire has a 64-bit integer, which the `int64` option applies to. */
  int64: true,
  /** Whether all integers share one type, so that only a value past 32 bits is a 64-bit item. */
  oneIntegerType: false,
  /** Whether a `Map` may have keys that are not strings. */
  anyMapKeys: false,
  /** Whether `NaN` and the infinities are written as null. */
  nonFiniteAsNull: false,
  /** Whether typed arrays other than bytes can be written. */
  typedArrays: false,
  /** Whether an array of numbers counts as bytes to decode. */
  byteLists: false,
  /** Whether text that is not UTF-8 is read as Latin-1 when no option says otherwise. */
  latin1Fallback: false,
  /** Whether a container declares its size in bytes, instead of its count. */
  sizedContainers: false,
  /** Whether a message spells each key and string once, and refers to it after that. */
  sharesText: false,
  /** Whether items take fractions of bytes, so that none can be spelled or found here. Its own tests do that. */
  isCoded: false,
  /** Whether it has `decodeArrayStream`. */
  arrayStream: true,
  /** The bytes before the value, in a message that holds no string. */
  preamble: [],
  /** For a format whose messages say their size: the bytes before a value of this size. */
  header: undefined,
};

const u32BE = (value) => [value >>> 24, (value >>> 16) & 0xff, (value >>> 8) & 0xff, value & 0xff];
const u32LE = (value) => u32BE(value).reverse();
const varint = (value) => (value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...varint(value >>> 7)]);

/**
 * Each row also spells a little of its wire, for input that no encoder would write:
 * - `arrayHeader(length)` starts an array of that count, or of that size if containers are sized;
 * - `malformed` is an item that cannot be read, and `malformedAt` is where in it the fault lies;
 * - `integerSizes` pairs an integer with the size of its narrowest item, on both sides of each step.
 */
export const formats = [
  {
    name: "msgpack",
    packageName: "@binjson/msgpack",
    module: msgpack,
    nativeDate: true,
    undefinedAs: "null",
    bigintRange: [-(2n ** 63n), 2n ** 64n - 1n],
    anyMapKeys: true,
    typedArrays: true,
    byteLists: true,
    arrayHeader: (length) => [0xdd, ...u32BE(length)],
    malformed: [0xc1],
    integerSizes: { 127: 1, 128: 2, 255: 2, 256: 3, 65535: 3, 65536: 5, 4294967295: 5, "-32": 1, "-33": 2, "-129": 3 },
  },
  {
    name: "pson",
    packageName: "@binjson/pson",
    module: pson,
    arrayHeader: (length) => [0xf7, ...varint(length)],
    // Every byte is a tag here, so this is an object whose key is null.
    malformed: [0xf6, 0x01, 0xf0, 0xf0],
    malformedAt: 2,
    integerSizes: { 119: 1, 120: 3, 8191: 3, 8192: 4, 2147483647: 6, "-120": 1, "-121": 3, "-8192": 3, "-8193": 4 },
  },
  {
    name: "ubjson",
    packageName: "@binjson/ubjson",
    module: ubjson,
    bigintRange: undefined,
    nonFiniteAsNull: true,
    typedArrays: true,
    arrayHeader: (length) => [0x5b, 0x23, 0x4c, 0, 0, 0, 0, ...u32BE(length)],
    malformed: [0x3f],
    integerSizes: { 0: 2, 255: 2, 256: 3, 32767: 3, 32768: 5, 2147483647: 5, 2147483648: 9, "-128": 2, "-129": 3 },
  },
  {
    name: "bjson",
    packageName: "@binjson/kbjson",
    module: kbjson,
    bigintRange: [-(2n ** 64n - 1n), 2n ** 64n - 1n],
    sizedContainers: true,
    arrayHeader: (length) => [34, ...u32LE(length)],
    malformed: [0xff],
    integerSizes: { 1: 1, 2: 2, 255: 2, 256: 3, 65535: 3, 65536: 5, 4294967295: 5, "-255": 2, "-256": 3 },
  },
  {
    name: "leon",
    packageName: "@binjson/leon",
    module: leon,
    nativeDate: true,
    nativeRegExp: true,
    undefinedAs: "undefined",
    bigintRange: [-(2n ** 31n - 1n), 2n ** 32n - 1n],
    int64: false,
    latin1Fallback: true,
    sharesText: true,
    arrayStream: false,
    preamble: [0xff],
    arrayHeader: (length) => [0x80, 0x04, ...u32LE(length)],
    malformed: [0x7f],
    integerSizes: { 0: 2, 255: 2, 256: 3, 65535: 3, 65536: 5, 4294967295: 5, "-128": 2, "-129": 3, "-32769": 5 },
  },
  {
    name: "protoson",
    packageName: "@binjson/protoson",
    module: protoson,
    undefinedAs: "undefined",
    bigintRange: [-(2n ** 64n - 1n), 2n ** 64n - 1n],
    oneIntegerType: true,
    sizedContainers: true,
    arrayHeader: (length) => [0x72, ...varint(length)],
    malformed: [0x7f],
    integerSizes: { 1: 1, 2: 2, 127: 2, 128: 3, 16383: 3, 16384: 4, 4294967296: 6, "-1": 2, "-127": 2, "-128": 3 },
  },
  {
    name: "binbone",
    packageName: "@binjson/binbone",
    module: binbone,
    hasNull: false,
    bigintRange: undefined,
    oneIntegerType: true,
    arrayHeader: (length) => [0x0b, ...varint(length)],
    malformed: [0xff],
    integerSizes: { 0: 2, 63: 2, 64: 3, 8191: 3, 8192: 4, 2147483648: 6, "-64": 2, "-65": 3, "-8193": 4 },
  },
  {
    name: "binencode",
    packageName: "@binjson/binencode",
    module: binencode,
    nativeBinary: false,
    nativeDate: true,
    bigintRange: [-(2n ** 63n), 2n ** 64n - 1n],
    // A count is signed, so this is the most that it can declare.
    arrayHeader: (length) => [1, 10, Math.min(length, 2 ** 31 - 1)].flatMap(u32BE),
    malformed: [4, 0, 0].flatMap(u32BE),
    integerSizes: { 0: 16, 2147483647: 16, 2147483649: 20, "-2147483648": 16, "-2147483649": 20 },
  },
  {
    name: "columns",
    packageName: "@binjson/columns",
    module: columns,
    nativeDate: true,
    undefinedAs: "undefined",
    bigintRange: undefined,
    sharesText: true,
    arrayStream: false,
    header: (size) => [0xc1, 0x10, ...varint(size)],
    arrayHeader: (length) => (length < 31 ? [0x80 + length] : [0x9f, ...varint(length - 31)]),
    malformed: [0xe9],
    integerSizes: { 0: 1, 30: 1, 31: 2, 158: 2, 159: 3, 4294967296: 6, "-30": 1, "-31": 2, "-159": 3 },
  },
  {
    name: "terse",
    packageName: "@binjson/terse",
    module: terse,
    nativeDate: true,
    undefinedAs: "undefined",
    bigintRange: undefined,
    sharesText: true,
    isCoded: true,
    arrayStream: false,
    header: (size) => [0xff, 0xff, ...(size < 15 ? [0xf0 + size] : [0xff, ...varint(size - 15)])],
    // An object with the keys of an earlier one, of which there is none.
    malformed: [0xf4],
    malformedAt: 1,
    integerSizes: { 0: 1, 1000: 2, 4294967296: 5, "-1": 1 },
  },
].map((row) => ({ ...USUAL, malformedAt: 0, ...row }));
