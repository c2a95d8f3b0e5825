import { codec as binbone } from "@binjson/binbone";
import { codec as binencode } from "@binjson/binencode";
import type { Codec } from "@binjson/core";
import { codec as bjson } from "@binjson/kbjson";
import { codec as leon } from "@binjson/leon";
import { codec as msgpack } from "@binjson/msgpack";
import { codec as protoson } from "@binjson/protoson";
import { codec as pson } from "@binjson/pson";
import { codec as ubjson } from "@binjson/ubjson";
import type { Arbitrary } from "fast-check";

export interface Target {
  /** The format, then after a slash the dialect or mode. */
  name: string;
  codec: Codec<object, object>;
  /** For both directions. Made anew for each input, since options may hold state. */
  options?: () => object;
  /** The values to start from, if not any will do. */
  values?: Arbitrary<unknown>;
  /** Another way to read the input. It gets the first value, if `decode` finds one, and throws if it disagrees. */
  crossCheck?: (input: Uint8Array, decoded?: { value: unknown }) => void;
}

const lenient = (): object => ({ invalidUtf8: "bytes", int64: "string", zeroCopy: true });
const strict = (): object => ({
  maxStrLength: 300,
  maxArrayLength: 9,
  maxMapLength: 3,
  maxBinLength: 9,
  maxEmptyItems: 9,
});

export const targets: Target[] = [
  ...[msgpack, pson, ubjson, bjson, leon, protoson, binbone, binencode].flatMap((codec) => [
    { name: codec.name, codec },
    { name: `${codec.name}/lenient`, codec, options: lenient },
    { name: `${codec.name}/limited`, codec, options: strict },
  ]),
  { name: "msgpack/entries", codec: msgpack, options: () => ({ maps: "entries", timestamps: "exact" }) },
  { name: "pson/progressive", codec: pson, options: () => ({ progressive: true, dictionary: ["id", "a"] }) },
  { name: "ubjson/typed", codec: ubjson, options: () => ({ useTypedArrays: true, nonFinite: "float" }) },
];
