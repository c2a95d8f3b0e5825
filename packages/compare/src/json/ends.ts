import type { Ends } from "../formats/format.ts";
import { parseJson } from "./parse.ts";
import { stringifyJson } from "./stringify.ts";

/** Exact JSON, to and from UTF-8. */
export function jsonEnds(): Ends {
  const encoder = new TextEncoder();
  const decoder = new TextDecoder();
  return {
    encode: (value) => encoder.encode(stringifyJson(value)),
    decode: (bytes) => parseJson(decoder.decode(bytes)),
  };
}
