import { ByteReader } from "@binjson/core";
import { faultOf } from "../base/faults.ts";

const SIGNATURE = 0xc1;

/** The size of the block of Columns that starts here, if a sound header does: a signature, a version and a length. */
export function sizeOfBlock(bytes: Uint8Array): number | undefined {
  const reader = new ByteReader(bytes);
  let size: number | undefined;
  faultOf(() => {
    if (reader.readU16BE() >> 8 === SIGNATURE) size = Number(reader.readVarint()) + reader.offset;
  });
  return size;
}
