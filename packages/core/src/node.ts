import type { Codec } from "./base/codec.ts";
import type { BytesLike } from "./base/options.ts";
import { type NodeEntry, nodeEntryWith } from "./node/entry.ts";
import { wireOf } from "./stream/codec-with.ts";

export type { NodeEntry };

/**
 * The files and Node streams of a codec: all that a format's `/node` entry exports.
 * @throws {TypeError} for a codec that neither a format package nor `defineCodec` made
 * @example const { readValues, writeValues } = nodeEntryFor(codec);
 */
export function nodeEntryFor<Encode, Decode, Value = unknown>(
  codec: Omit<Codec<Encode, Decode>, "decode"> & { decode(bytes: BytesLike, options?: Decode): Value },
): NodeEntry<Encode, Decode, Value> {
  return nodeEntryWith(wireOf(codec)) as NodeEntry<Encode, Decode, Value>;
}
