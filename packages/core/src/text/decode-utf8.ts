import type { Input } from "../bytes/input.ts";
import { runtime } from "./runtime.ts";

const HIGH_BITS = 0x80808080 | 0;
/** The longest string that V8 can make. Other engines allow more. */
export const MAX_TEXT_SIZE = 2 ** 29 - 24;
/** Long text is decoded in parts of this many bytes, which keeps the buffer of units small. */
const PART_SIZE = 16 * 1024;
const BLOCK_SIZE = 16;
/** Text that starts with this many ASCII bytes is likely to go on so, and any runtime is quick at that. */
const LONG_RUN = 128;

// A character that starts in one part may end up to three bytes past it.
const units = /* @__PURE__ */ new Uint16Array(PART_SIZE + 4);
const unitBytes = /* @__PURE__ */ new Uint8Array(units.buffer);

/** Tests a word at a time. The range must hold four bytes or more. */
export function isAscii(view: DataView, start: number, end: number): boolean {
  let at = start;
  for (; at + BLOCK_SIZE <= end; at += BLOCK_SIZE) {
    const bits =
      view.getInt32(at, true) |
      view.getInt32(at + 4, true) |
      view.getInt32(at + 8, true) |
      view.getInt32(at + 12, true);
    if ((bits & HIGH_BITS) !== 0) return false;
  }
  let bits = view.getInt32(end - 4, true);
  for (; at + 4 < end; at += 4) bits |= view.getInt32(at, true);
  return (bits & HIGH_BITS) === 0;
}

/** Decodes a range of the input, or gives `undefined` if it is not UTF-8. */
export function decodeUtf8(input: Input, start: number, end: number): string | undefined {
  if (end - start > MAX_TEXT_SIZE) throw input.error("limit", "a string is longer than JavaScript allows", start);
  return decodeBytes(input, start, end);
}

/** Like `decodeUtf8`, for any buffer. The caller keeps the range within `MAX_TEXT_SIZE`. */
export function decodeBytes(input: Pick<Input, "bytes" | "view">, start: number, end: number): string | undefined {
  const size = end - start;
  if (size >= runtime.readFrom || (size >= LONG_RUN && isAscii(input.view, start, start + LONG_RUN))) {
    const text = runtime.readUtf8(input.bytes, start, end);
    // Only the loop can tell a U+FFFD that was written from one that stands for a fault.
    if (!text.includes("\ufffd")) return text;
  }
  return decodeByLoop(input, start, end);
}

/** With `replaces`, each fault becomes U+FFFD, as it does in `TextDecoder`. */
export function decodeByLoop(
  { bytes, view }: Pick<Input, "bytes" | "view">,
  start: number,
  end: number,
  replaces = false,
): string | undefined {
  let text = "";
  for (let at = start; at < end; ) {
    const stop = Math.min(end, at + PART_SIZE);
    let count = 0;
    while (at < stop) {
      const first = bytes[at++];
      if (first < 0x80) {
        units[count++] = first;
        for (; at + 4 <= stop; at += 4, count += 4) {
          const word = view.getInt32(at, true);
          if ((word & HIGH_BITS) !== 0) break;
          units[count] = word & 0xff;
          units[count + 1] = (word >> 8) & 0xff;
          units[count + 2] = (word >> 16) & 0xff;
          units[count + 3] = word >> 24;
        }
        continue;
      }
      // A byte that is missing reads as no continuation.
      const second = at < end ? bytes[at] ^ 0x80 : 0x40;
      if (first < 0xe0) {
        if (first >= 0xc2 && second < 0x40) {
          units[count++] = ((first & 0x1f) << 6) | second;
          at++;
          continue;
        }
      } else if (second < 0x40) {
        // The first two bytes tell an overlong form, a surrogate, and a point past U+10FFFF.
        const high = ((first & 0x1f) << 6) | second;
        if (first < 0xf0 ? high >= 0x20 && high >> 5 !== 0x1b : high >= 0x410 && high < 0x510) {
          let point = high & 0x3ff;
          let left = first < 0xf0 ? 1 : 2;
          for (at++; left > 0 && at < end && bytes[at] >> 6 === 2; left--) point = (point << 6) | (bytes[at++] & 0x3f);
          if (left === 0) {
            if (point > 0xffff) units[count++] = 0xd7c0 + (point >> 10);
            units[count++] = point > 0xffff ? 0xdc00 | (point & 0x3ff) : point;
            continue;
          }
        }
      }
      if (!replaces) return undefined;
      units[count++] = 0xfffd;
    }
    text += unitsToText(count);
  }
  return text;
}

/** For a few units, a call with fixed arguments beats the call into the runtime, even if the surplus must be cut off. */
function unitsToText(count: number): string {
  if (count > 15) return runtime.readUnits(units, unitBytes, count);
  const text = String.fromCharCode;
  const u = units;
  if (count === 1) return String.fromCharCode(u[0]);
  if (count === 2) return text(u[0], u[1]);
  if (count === 3) return text(u[0], u[1], u[2]);
  if (count === 4) return text(u[0], u[1], u[2], u[3]);
  if (count === 5) return text(u[0], u[1], u[2], u[3], u[4]);
  if (count <= 8) return text(u[0], u[1], u[2], u[3], u[4], u[5], u[6], u[7]).slice(0, count);
  const long = text(u[0], u[1], u[2], u[3], u[4], u[5], u[6], u[7], u[8], u[9], u[10], u[11], u[12], u[13], u[14]);
  return long.slice(0, count);
}
