import { bytesOfLatin1, Input, readLatin1 } from "@binjson/core/internal";
import { decode, encode } from "../codec.ts";
import type { DecodeOptions, EncodeOptions } from "../options.ts";
import { FORMAT } from "../tags.ts";
import type { Bytes } from "./byte-lists.ts";

/** Like `encode`, and gives each byte as the character of that code. */
export function packToString(value: unknown, options?: EncodeOptions): string {
  const bytes = encode(value, options);
  return readLatin1(bytes, 0, bytes.length);
}

/** Like `decode`, and also reads what `packToString` gave. */
export function unpack(data: Bytes | string, options?: DecodeOptions): unknown {
  if (typeof data !== "string") return decode(data, options);
  const bytes = bytesOfLatin1(data);
  if (bytes) return decode(bytes, options);
  throw new Input(FORMAT.name).error("invalid", "a character past U+00FF is no byte", data.search(/[\u0100-\uffff]/));
}
