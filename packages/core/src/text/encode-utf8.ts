import { runtime } from "./runtime.ts";

export const MAX_BYTES_PER_UNIT = 3;

/** Below this many characters, the loop beats the call into the runtime. */
const RUNTIME_FROM = 32;

/** Writes text into room that the caller reserved, and returns its size in bytes. */
export function encodeUtf8(text: string, bytes: Uint8Array, start: number): number {
  const { length } = text;
  if (length >= RUNTIME_FROM) return runtime.writeUtf8(bytes, text, start, length * MAX_BYTES_PER_UNIT);
  let at = start;
  for (let index = 0; index < length; index++) {
    const unit = text.charCodeAt(index);
    if (unit < 0x80) {
      bytes[at++] = unit;
    } else if (unit < 0x800) {
      bytes[at++] = 0xc0 | (unit >> 6);
      bytes[at++] = 0x80 | (unit & 0x3f);
    } else if ((unit & 0xf800) !== 0xd800) {
      bytes[at++] = 0xe0 | (unit >> 12);
      bytes[at++] = 0x80 | ((unit >> 6) & 0x3f);
      bytes[at++] = 0x80 | (unit & 0x3f);
    } else {
      const size = encodeSurrogate(text, index, bytes, at);
      at += size;
      index += size - 3;
    }
  }
  return at - start;
}

/** Writes a pair as four bytes, or a lone surrogate as the three of U+FFFD. Returns how many. */
function encodeSurrogate(text: string, index: number, bytes: Uint8Array, at: number): number {
  const point = text.codePointAt(index) as number;
  if (point < 0x10000) {
    bytes.set([0xef, 0xbf, 0xbd], at);
    return 3;
  }
  bytes[at] = 0xf0 | (point >> 18);
  bytes[at + 1] = 0x80 | ((point >> 12) & 0x3f);
  bytes[at + 2] = 0x80 | ((point >> 6) & 0x3f);
  bytes[at + 3] = 0x80 | (point & 0x3f);
  return 4;
}
