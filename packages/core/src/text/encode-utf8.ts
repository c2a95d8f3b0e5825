import { runtime } from "./runtime.ts";

export const MAX_BYTES_PER_UNIT = 3;

/** Below this many characters, the loop beats the call into the runtime. */
const RUNTIME_FROM = 32;

/** Writes text into room that the caller reserved, and returns its size in bytes. */
export function encodeUtf8(text: string, bytes: Uint8Array, start: number): number {
  const { length } = text;
  if (length >= RUNTIME_FROM) return runtime.writeUtf8(bytes, text, start, length * MAX_BYTES_PER_UNIT);
  for (let index = 0; index < length; index++) {
    const unit = text.charCodeAt(index);
    if (unit >= 0x80) return encodeRest(text, index, bytes, start + index) - start;
    bytes[start + index] = unit;
  }
  return length;
}

function encodeRest(text: string, from: number, bytes: Uint8Array, start: number): number {
  const { length } = text;
  let at = start;
  for (let index = from; index < length; index++) {
    let point = text.charCodeAt(index);
    if (point < 0x80) {
      bytes[at++] = point;
      continue;
    }
    if (point < 0x800) {
      bytes[at++] = 0xc0 | (point >> 6);
    } else {
      if ((point & 0xf800) === 0xd800) {
        const low = index + 1 < length ? text.charCodeAt(index + 1) : 0;
        const paired = point < 0xdc00 && (low & 0xfc00) === 0xdc00;
        point = paired ? 0x10000 + ((point & 0x3ff) << 10) + (low & 0x3ff) : 0xfffd;
        if (paired) index++;
      }
      if (point < 0x10000) {
        bytes[at++] = 0xe0 | (point >> 12);
      } else {
        bytes[at++] = 0xf0 | (point >> 18);
        bytes[at++] = 0x80 | ((point >> 12) & 0x3f);
      }
      bytes[at++] = 0x80 | ((point >> 6) & 0x3f);
    }
    bytes[at++] = 0x80 | (point & 0x3f);
  }
  return at;
}
