import { EncodeError, type EncodeOptions, Float, type MessageEncoder } from "@binjson/core";
import { BYTE_STRINGS, DEFAULT_MAX_DEPTH, type WritesByteStrings } from "@binjson/core/internal";
import { encode, type EncodeOptions as LibraryOptions, objectToTokens, Token, Type } from "cborg";
import type { Reference, TokenOrNestedTokens } from "cborg/interface";
import { Major, Minor } from "./cbor-heads.ts";
import { CborSimple, CborTag, TagNumber, tagOfDate } from "./cbor-values.ts";

const LIMIT = 2n ** 64n;

/** The library, taught the values that it would refuse or change. For JSON's values, the bytes are its own. */
export function createCborEncoder(given: EncodeOptions & WritesByteStrings = {}): MessageEncoder {
  const { maxDepth = DEFAULT_MAX_DEPTH } = given;
  const tokensOf = (value: unknown, outer?: Reference): TokenOrNestedTokens => objectToTokens(value, options, outer);
  /** The library keeps a chain of the containers that are open. */
  const checkDepth = (outer: Reference | undefined): null => {
    let depth = 0;
    for (let at = outer; at; at = at.parent) depth++;
    if (depth < maxDepth) return null;
    throw new EncodeError("depth", `cbor: the value nests deeper than ${maxDepth} levels`);
  };
  const inside = (container: object, outer: Reference | undefined): Reference => {
    checkDepth(outer);
    return { obj: container, parent: outer, includes: () => false };
  };
  const options: LibraryOptions = {
    // By default it sorts keys.
    mapSorter: () => 0,
    typeEncoders: {
      number: (value) => (Object.is(value, -0) ? new Token(Type.float, value) : null),
      bigint: (value) => (value >= LIMIT || value < -LIMIT ? tokensOf(tagOfBigInt(value)) : null),
      string: (value) => (given[BYTE_STRINGS] ? byteString(value) : null),
      Date: (value, _type, _options, outer) => tokensOf(tagOfDate(value), outer),
      RegExp: (value) => tokensOf(String(value)),
      Array: (_value, _type, _options, outer) => checkDepth(outer),
      Map(map: Map<unknown, unknown>, _type, _options, outer) {
        const [entries, parent] = [[...map], inside(map, outer)];
        return [new Token(Type.map, entries.length), entries.flat().map((item) => tokensOf(item, parent))] as Token[];
      },
      Object(value, _type, _options, outer) {
        if (value instanceof CborTag)
          return [new Token(Type.tag, value.tag), tokensOf(value.value, inside(value, outer))] as Token[];
        if (value instanceof CborSimple) return simple(value.value);
        if (!(value instanceof Float)) return checkDepth(outer);
        return value.bits === 32 ? new Token(Type.float, value.value) : float64(value.value);
      },
    },
  };
  return { encode: (value) => encode(value, options) as Uint8Array<ArrayBuffer> };
}

function tagOfBigInt(value: bigint): CborTag {
  const digits = (value < 0n ? -1n - value : value).toString(16);
  const bytes = Buffer.from(digits.length % 2 === 0 ? digits : `0${digits}`, "hex");
  return new CborTag(value < 0n ? TagNumber.NegativeBigInt : TagNumber.BigInt, bytes);
}

function byteString(text: string): Token {
  return Object.assign(new Token(Type.string, text), { encodedBytes: Buffer.from(text, "latin1") });
}

function simple(value: number): Token[] {
  const first = Major.Other << 5;
  return asTheyAre(value < Minor.OneByte ? [first | value] : [first | Minor.OneByte, value]);
}

/** The library would take the narrowest float that loses nothing. */
function float64(value: number): Token[] {
  const bytes = Buffer.alloc(9, (Major.Other << 5) | Minor.EightBytes);
  bytes.writeDoubleBE(value, 1);
  return asTheyAre([...bytes]);
}

/** The library has no token for bytes that are ready, but writes the integer -1 as the first byte of its type. */
function asTheyAre(bytes: number[]): Token[] {
  return bytes.map(
    (majorEncoded) => new Token(Object.create(Type.negint, { majorEncoded: { value: majorEncoded } }), -1),
  );
}
