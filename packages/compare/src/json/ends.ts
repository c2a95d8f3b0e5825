import type { Ends } from "../formats/format.ts";
import { parseJson } from "./parse.ts";
import { stringifyJson } from "./stringify.ts";
import { parseByTokens } from "./tokens.ts";

/** Exact JSON, to and from UTF-8. Reading long decimals back is slow, and is done only once there are some. */
export function jsonEnds(hasDecimals = (): boolean => false): Ends {
  const encoder = new TextEncoder();
  const decoder = new TextDecoder();
  return {
    encode: (value) => encoder.encode(stringifyJson(value)),
    decode(bytes) {
      const text = decoder.decode(bytes);
      return hasDecimals() ? parseByTokens(text, { keepsDecimals: true }) : parseJson(text);
    },
  };
}
