import { ByteWriter } from "@binjson/core";
import { codecOf, type Ends, type Format, isBinary, type Packer, type Shared } from "../formats/format.ts";
import { jsonEnds } from "../json/ends.ts";
import { encodeRounding } from "./rounding.ts";

export const USES = ["file", "messages", "socket"] as const;

/**
 * How messages travel. A `file` has one encoder, which may remember and gather them. A `socket` has one too, but sends
 * each at once. As `messages`, each stands alone.
 */
export type Use = (typeof USES)[number];

export interface Link extends Ends {
  /** Only where messages are gathered: `encode` then gives a block or no bytes, and `decode` a block's values. */
  flush?(): Uint8Array;
}

/** The link rounds and drops what the format has no room for, so its user must check what comes back. */
export function openLink(format: Format, shared: Shared = {}, use: Use = "socket", hasDecimals?: () => boolean): Link {
  if (format.packer) return packed(jsonEnds(hasDecimals), format.packer(shared));
  if (!isBinary(format)) return format.connect?.() ?? jsonEnds(hasDecimals);
  const { Gatherer, lossyOptions, remembers } = format;
  const { codec, options } = codecOf(format, shared);
  if (Gatherer && use === "file") {
    const gatherer = new Gatherer();
    return {
      encode: (value) => gatherer.add(value),
      flush: () => gatherer.flush(),
      decode: (bytes) => [...codec.decodeMulti(bytes)],
    };
  }
  const connect = (): Link => {
    const encoder = codec.createEncoder({ ...options, ...lossyOptions, pooled: true });
    const decoder = codec.createDecoder(options);
    return {
      encode: (value) => encodeRounding(encoder, value, () => codec.createEncoder(options)),
      decode: (bytes) => decoder.decode(bytes),
    };
  };
  if (!remembers || use !== "messages") return connect();
  return { encode: (value) => connect().encode(value), decode: (bytes) => connect().decode(bytes) };
}

function packed({ encode, decode }: Ends, { pack, unpack }: Packer): Link {
  return { encode: (value) => pack(encode(value)), decode: (bytes) => decode(unpack(bytes)) };
}

/** The messages, or the blocks of them, as the link writes them. */
export function encodeAll(link: Link, messages: readonly unknown[]): Uint8Array[] {
  const parts = messages.map((message) => link.encode(message));
  return link.flush ? [...parts, link.flush()].filter(({ length }) => length > 0) : parts;
}

export function joined(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const writer = new ByteWriter();
  for (const part of parts) writer.writeBytes(part);
  return writer.finish();
}
