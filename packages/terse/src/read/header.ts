import { type Input, readVarintLength } from "@binjson/core/internal";
import { HEADER_SIZE, LONG_BODY } from "../tags.ts";

/** Reads a message's header. `size` is that of the body. */
export function readHeader(input: Input): { id: number; size: number } {
  const at = input.take(HEADER_SIZE);
  const { bytes } = input;
  const short = bytes[at + 2] & 0xf;
  const id = (bytes[at] << 12) | (bytes[at + 1] << 4) | (bytes[at + 2] >> 4);
  return { id, size: short < LONG_BODY ? short : short + readVarintLength(input) };
}
