/// <reference types="node" />
import zlib from "node:zlib";

let table: Int32Array | undefined;

/** gzip's checksum, going on from an earlier one. Node has it from 20.15 on. */
export function crc32(bytes: Uint8Array, earlier = 0): number {
  // Some versions of Node forget the earlier sum when they get no bytes.
  if (bytes.length === 0) return earlier;
  if (zlib.crc32) return zlib.crc32(bytes, earlier);
  table ??= new Int32Array(256).map((_, byte) => {
    let entry = byte;
    for (let bit = 0; bit < 8; bit++) entry = (entry >>> 1) ^ (entry & 1 ? 0xedb88320 : 0);
    return entry;
  });
  let sum = ~earlier;
  for (let at = 0; at < bytes.length; at++) sum = (sum >>> 8) ^ table[(sum ^ bytes[at]) & 0xff];
  return ~sum >>> 0;
}
