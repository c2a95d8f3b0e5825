import { runtime } from "./runtime.ts";

export const MAX_BYTES_PER_UNIT = 3;

/** Below this many characters, the loop beats the call into the runtime. */
const RUNTIME_FROM = 36;

/** The bits that no ASCII character has, for two UTF-16 units in one word. */
const NOT_ASCII = 0xff80ff80 | 0;

interface Memory {
  readonly bytes: Uint8Array;
  readonly view: DataView;
}

/** Writes text into room that the caller reserved, and returns its size in bytes. */
export function encodeUtf8(text: string, memory: Memory, start: number): number {
  const { length } = text;
  if (length >= RUNTIME_FROM) return runtime.writeUtf8(memory.bytes, text, start, length * MAX_BYTES_PER_UNIT);
  const { view } = memory;
  let at = start;
  let index = 0;
  for (; index + 4 <= length; index += 4, at += 4) {
    const even = text.charCodeAt(index) | (text.charCodeAt(index + 2) << 16);
    const odd = text.charCodeAt(index + 1) | (text.charCodeAt(index + 3) << 16);
    if (((even | odd) & NOT_ASCII) !== 0) break;
    view.setInt32(at, even | (odd << 8), true);
  }
  for (; index < length; index++) {
    let point = text.charCodeAt(index);
    if (point < 0x80) {
      view.setUint8(at++, point);
    } else if (point < 0x800) {
      view.setUint16(at, 0xc080 | ((point << 2) & 0x1f00) | (point & 0x3f));
      at += 2;
    } else {
      if ((point & 0xf800) === 0xd800) {
        point = text.codePointAt(index) as number;
        if (point < 0x10000) point = 0xfffd;
      }
      if (point < 0x10000) {
        view.setUint8(at++, 0xe0 | (point >> 12));
      } else {
        view.setUint16(at, 0xf080 | ((point >> 10) & 0x700) | ((point >> 12) & 0x3f));
        at += 2;
        index++;
      }
      view.setUint16(at, 0x8080 | ((point << 2) & 0x3f00) | (point & 0x3f));
      at += 2;
    }
  }
  return at - start;
}
