import type { DecodeOptions, EncodeOptions } from "../options.ts";

/** An id is a byte from here to 0x7f. The last 32 of these may be the low bits of a two-byte id instead. */
export const FIRST_ID = 0x40;
export const ONE_BYTE_IDS = 64;
export const ALWAYS_ONE_BYTE_IDS = 32;

/** A fixext of this type holds an id, and is followed by the array of keys and by the first record's values. */
export const DEFINITION_TYPE = 0x72;
/** A fixext 1 of this type that holds a zero is `undefined`. */
export const UNDEFINED_TYPE = 0;

export function isId(tag: number): boolean {
  return tag >> 6 === 1;
}

export function usesRecords(options: EncodeOptions | DecodeOptions): boolean {
  return options.useRecords ?? (hasStore(options) || options.sequential === true);
}

export function hasStore({ structures, getStructures, saveStructures }: EncodeOptions): boolean {
  return Boolean(structures || getStructures || saveStructures);
}
