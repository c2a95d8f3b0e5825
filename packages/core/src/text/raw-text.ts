// Two options for `convert`, which passes on text that is not UTF-8.

/** A decoder calls this function in place of handing out such text as bytes. Its string may be a key too. */
export const SPELL_RAW_TEXT: unique symbol = /* @__PURE__ */ Symbol.for("binjson.spellRawText");

export type SpellsRawText = { [SPELL_RAW_TEXT]?: (bytes: Uint8Array) => string };

/** With this, UBJSON writes each character of a string as one byte, as MessagePack does with `utf8Strings: false`. */
export const BYTE_STRINGS: unique symbol = /* @__PURE__ */ Symbol.for("binjson.byteStrings");

export type WritesByteStrings = { [BYTE_STRINGS]?: boolean };
