import { codec, decodeArrayStream, ExtData, ExtensionCodec, littleEndianCodec, Timestamp } from "@binjson/msgpack";
import fc from "fast-check";
import { anyValue } from "../samples.ts";
import { limited, modes, type Target } from "./target.ts";

const extensionCodec = new ExtensionCodec();
extensionCodec.registerClass({ type: 1, Class: Set, write: (set) => [...set], read: (items) => new Set([items]) });

const extensions = fc.oneof(
  anyValue.map((value) => [new Set([value]), value]),
  fc.tuple(fc.integer({ min: 2, max: 127 }), fc.uint8Array()).map(([type, data]) => new ExtData(type, data)),
  fc.tuple(fc.maxSafeInteger(), fc.nat(999_999_999)).map(([seconds, part]) => new Timestamp(seconds, part)),
);

/** Frozen, so that the reader has all that the writer had. Enough unused ones push the others to two-byte ids. */
const structuresAfter = (unused: number): readonly string[][] =>
  Object.freeze([...Array.from({ length: unused }, (_, index) => [`key${index}`]), ["id", "name"], ["a"], []]);
const [few, many] = [structuresAfter(0), structuresAfter(40)];

export const msgpackTargets: Target[] = [
  ...modes(
    "msgpack",
    { codec, decodeArrayStream },
    {
      "raw-strings": () => ({ rawStrings: true, sortKeys: true }),
      "old-spec": () => ({ spec: "old" }),
      ascii: () => ({ charSet: "ascii", utf8Strings: false }),
      hooks: () => ({ mapKeyConverter: (key: unknown) => typeof key, pairsHook: (pairs: unknown) => ({ pairs }) }),
      records: () => ({ useRecords: true }),
      "records-ascii": () => ({ useRecords: true, charSet: "ascii", utf8Strings: false }),
      "records-limited": () => ({ useRecords: true, ...limited() }),
      "records-sequential": () => ({ sequential: true }),
      "records-shared": () => ({ structures: few }),
      "records-wide": () => ({ structures: many, maxSharedStructures: 100, rawStrings: true }),
    },
  ),
  { name: "msgpack/entries", codec, options: () => ({ maps: "entries", timestamps: "exact" }) },
  { name: "msgpack/typed", codec, options: () => ({ useTypedArrays: true, useBigInt64: true }) },
  { name: "msgpack/extensions", codec, options: () => ({ extensionCodec }), values: extensions },
  ...modes(
    "msgpack",
    { codec: littleEndianCodec },
    { "little-endian": () => ({}), "little-endian-options": () => ({ useTypedArrays: true, rawStrings: true }) },
  ),
];
