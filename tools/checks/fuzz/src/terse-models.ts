import { gzipSync } from "node:zlib";

const SEALED_FROM = 9;

/** A copy of a model file, with the checksum that its content needs. Every Node has that CRC at the end of a gzip. */
export function resealed(file: Uint8Array): Uint8Array {
  const copy = Uint8Array.from(file);
  if (copy.length < SEALED_FROM) return copy;
  copy.set(gzipSync(copy.subarray(SEALED_FROM), { level: 0 }).subarray(-8, -4), SEALED_FROM - 4);
  return copy;
}
