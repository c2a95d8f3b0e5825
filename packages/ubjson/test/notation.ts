import * as ubjson from "@binjson/ubjson";
import { utf8 } from "../../../tools/checks/contract/kit/hex.ts";
import { wireTests } from "../../../tools/checks/contract/kit/wire.ts";

/** UBJSON's markers are letters, so rows spell bytes as text, with hex in angle brackets: `Si<02>ab`. */
export function spell(notation) {
  return notation
    .split(/[<>]/)
    .map((part, index) => (index % 2 === 0 ? utf8(part) : part))
    .join("");
}

export const { writes, reads, rejects, refuses } = wireTests(ubjson, spell);
