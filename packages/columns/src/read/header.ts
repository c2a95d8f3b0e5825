import { type Input, readVarintLength } from "@binjson/core/internal";
import { Layout, SIGNATURE, VERSION } from "../tags.ts";

/** Reads a block's header. `size` is that of the body. */
export function readHeader(input: Input): { layout: Layout; size: number } {
  const signature = input.readU8();
  if (signature !== SIGNATURE) throw input.unexpected(signature, "the signature 0xc1");
  const byte = input.readU8();
  const version = byte >> 4;
  const layout = byte & 0xf;
  if (version > VERSION) {
    const cause = `the block is of version ${version}, and this release reads version ${VERSION}`;
    throw input.error("invalid", cause, input.offset - 1, "update @binjson/columns");
  }
  if (version < VERSION || layout > Layout.Columns) throw input.unexpected(byte, "a version and a layout");
  return { layout, size: readVarintLength(input) };
}
