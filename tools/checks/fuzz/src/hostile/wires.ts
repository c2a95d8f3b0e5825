import { codec as binbone } from "@binjson/binbone";
import { codec as binencode } from "@binjson/binencode";
import { codec as columns } from "@binjson/columns";
import { ByteWriter, type Codec } from "@binjson/core";
import { codec as bjson } from "@binjson/kbjson";
import { codec as leon } from "@binjson/leon";
import { codec as msgpack } from "@binjson/msgpack";
import { codec as protoson } from "@binjson/protoson";
import { codec as pson } from "@binjson/pson";
import { codec as ubjson } from "@binjson/ubjson";

/** As much of a wire as it takes to attack it. All bytes are hex. */
export interface Spelling {
  codec: Codec;
  /** What comes before a message's value. */
  preamble?: string;
  /** The same, where that depends on the size of the rest. */
  header?(size: number): string;
  /** Starts an array of this count, or of this size in bytes if `sized`. */
  array(length: number): string;
  sized?: boolean;
  /** Starts an array that declares no end. */
  opener?: string;
  item: string;
  /** Headers with lengths near 2^32 and 2^64. */
  huge: string[];
  /** A container of a million items that take no bytes. */
  emptyRun?: string;
  /** What comes before a varint. */
  beforeVarint?: string[];
  /** Values with no declared end: a start, and what repeats after it. */
  endless?: [start: string, repeated: string][];
  /** The smallest items of each sort, of which a stream can hold the most. A body of known size is not looked into. */
  smallItems: string[];
}

function spelled(write: (writer: ByteWriter) => void): string {
  const writer = new ByteWriter();
  write(writer);
  return Buffer.from(writer.finish()).toString("hex");
}

const be32 = (value: number): string => spelled((writer) => writer.writeU32BE(value));
const le32 = (value: number): string => spelled((writer) => writer.writeU32LE(value));
const varint = (value: number | bigint): string => spelled((writer) => writer.writeVarint(value));
const each = (tags: string, lengths: string[]): string[] =>
  tags.split(" ").flatMap((tag) => lengths.map((length) => tag + length));

const MAX_32 = ["ffffffff", "7fffffff", "ffffff7f"];
const MAX_64 = ["ffffffffffffffff", "7fffffffffffffff", "0000000100000000"];
const MAX_VARINTS = [2n ** 32n - 1n, 2n ** 32n, 2n ** 64n - 1n].map(varint);

export const spellings: Spelling[] = [
  {
    codec: msgpack,
    array: (count) => `dd${be32(count)}`,
    item: "01",
    smallItems: ["01", "c0", "cc80", "a0", "d900", "90", "919190", "81a0c2", "dc0000"],
    huge: each("db c6 c9 dd df", MAX_32),
  },
  {
    codec: pson,
    array: (count) => `f7${varint(count)}`,
    item: "02",
    smallItems: ["02", "f0", "f801", "f88001", "fc00", "fd00", "f4", "f701f4", "f601f5f1"],
    huge: each("f6 f7 fc fd fe ff", MAX_VARINTS),
    beforeVarint: ["f7", "f8", "f9", "fc", "fe"],
  },
  {
    codec: ubjson,
    array: (count) => `5b236c${be32(count)}`,
    opener: "5b",
    item: "54",
    smallItems: ["5a", "54", "4e5a", "5501", "536900", "5b5d", "7b7d", "5b5b5b5d5d5d", "7b69005a7d", "5b236900"],
    huge: [...each("536c 486c 5b236c 7b236c 5b2444236c 5b245a236c", MAX_32), ...each("534c 5b234c 5b2455234c", MAX_64)],
    emptyRun: `5b245a236c${be32(999_999)}`,
    endless: [
      ["", "5b"],
      ["5b", "5a"],
      ["5b", "5a54"],
      ["7b", "69005a"],
      ["5b", "4e"],
      ["5b", "5501"],
      ["5b", `535520${"61".repeat(0x20)}`],
    ],
  },
  {
    codec: bjson,
    array: (size) => `22${le32(size)}`,
    sized: true,
    item: "1b",
    smallItems: [],
    huge: [...each("12 16 22 26", MAX_32), ...each("13 17 23 27", MAX_64)],
  },
  {
    codec: leon,
    preamble: "ff",
    array: (count) => `8004${le32(count)}`,
    item: "20",
    smallItems: ["20", "40", "0001", "800000", "80000140", "160000"],
    huge: each("ff8004 ff1604 04 0001610004 00016100000104", MAX_32),
    endless: [
      ["0001", "61"],
      ["04ffffffff", "00"],
      ["00016100000104ffffffff", "00"],
    ],
  },
  {
    codec: protoson,
    array: (size) => `72${varint(size)}`,
    sized: true,
    item: "40",
    smallItems: [],
    huge: each("4a 5a 6a 72", MAX_VARINTS),
    beforeVarint: ["08", "10", "4a", "72"],
  },
  {
    codec: binbone,
    array: (count) => `0b${varint(count)}`,
    item: "0201",
    smallItems: ["0201", "0301", "038001", "0800", "0b00", "0b010a00", "0a01000200"],
    huge: each("07 08 0a 0b 1b06 1b08", MAX_VARINTS),
    beforeVarint: ["03", "04", "08", "0b"],
  },
  {
    codec: columns,
    header: (size) => `c110${varint(size)}`,
    array: (count) => (count < 31 ? (0x80 + count).toString(16) : `9f${varint(count - 31)}`),
    item: "41",
    smallItems: [],
    huge: [...each("c110 c111", MAX_VARINTS), ...each("c110071f c110079f c11007bf c11007e7", MAX_VARINTS.slice(0, 2))],
    beforeVarint: ["c110"],
  },
  {
    codec: binencode,
    array: (count) => be32(1) + be32(10) + be32(Math.min(count, 2 ** 31 - 1)),
    item: be32(0).repeat(3),
    smallItems: [be32(0).repeat(3), be32(1) + be32(10) + be32(0)],
    huge: each(`${be32(1)}${be32(10)} ${be32(2)}${be32(10)} ${be32(3)}${be32(3)}`, MAX_32),
  },
];
