import type { Codec } from "@binjson/core";
import { KEEP_ENTRIES } from "@binjson/core/internal";
import { type BinaryFormat, codecOf } from "../formats/format.ts";
import type { Side } from "../formats/sides.ts";
import { keepEntries } from "../json/entries.ts";
import { MAX_MESSAGE_SIZE } from "../json/messages.ts";

/** A format's codec, with the options under which its decoder gives up nothing that the bytes hold. */
export function decodingOf(side: Side<BinaryFormat>): { codec: Codec<object, object>; options: object } {
  const { codec, options } = codecOf(side.format, side.shared);
  const exact = { timestamps: "exact", maxBufferSize: MAX_MESSAGE_SIZE, [KEEP_ENTRIES]: keepEntries };
  return { codec, options: { ...options, ...exact, ...side.options } };
}
