import type { Output } from "../bytes/output.ts";
import { LONG_FROM, MAX_BYTES_PER_UNIT } from "./loop-sizes.ts";
import { runtime } from "./runtime.ts";
import type { TextBatch } from "./text-batch.ts";
import { NO_HEADER, type TextHeader } from "./text-header.ts";

/** Below this many bytes, a loop beats the call into the runtime. */
const BULK_MOVE_FROM = 160;

/**
 * Writes a header and its text. Most text is short, so that is one call: another around the loop would cost a format a
 * twentieth of its speed.
 */
export function writeText(output: Output, text: string, header: TextHeader, batch?: TextBatch): void {
  const { length } = text;
  let { room } = header;
  if (length >= LONG_FROM) {
    if (batch?.add(output, text) || writeByRuntime(output, text, header)) return;
    // Most text is ASCII, so its length tells the room that its header needs.
    room = header.sizeFor(length);
  }
  const start = output.reserve(room + length * MAX_BYTES_PER_UNIT);
  // V8 has a dozen kinds of string. Once `text.charCodeAt` has met five, it is looked up anew for each character.
  const { charCodeAt } = String.prototype;
  const { view } = output;
  const body = start + room;
  let at = body;
  let index = 0;
  for (; index + 4 <= length; index += 4, at += 4) {
    const first = charCodeAt.call(text, index);
    const second = charCodeAt.call(text, index + 1);
    const third = charCodeAt.call(text, index + 2);
    const fourth = charCodeAt.call(text, index + 3);
    if ((first | second | third | fourth) >= 0x80) break;
    view.setInt32(at, first | (second << 8) | (third << 16) | (fourth << 24), true);
  }
  for (; index < length; index++) {
    const unit = charCodeAt.call(text, index);
    if (unit < 0x80) {
      view.setUint8(at++, unit);
    } else if (unit < 0x800) {
      view.setUint16(at, 0x80c0 | (unit >> 6) | ((unit & 0x3f) << 8), true);
      at += 2;
    } else {
      const point = (unit & 0xf800) === 0xd800 ? pointAt(text, index) : unit;
      if (point < 0x10000) {
        view.setUint8(at++, 0xe0 | (point >> 12));
      } else {
        view.setUint16(at, 0x80f0 | (point >> 18) | ((point >> 4) & 0x3f00), true);
        at += 2;
        index++;
      }
      view.setUint16(at, 0x8080 | ((point >> 6) & 0x3f) | ((point & 0x3f) << 8), true);
      at += 2;
    }
  }
  output.offset = at;
  if (at - body >= header.limit) writeHeader(output, start, room, header);
  else {
    if (room > 1) view.setUint16(start, header.lead, true);
    if (room > 0) view.setUint8(body - 1, header.base | (at - body));
  }
}

/** Writes text with no header, and returns its size in bytes. */
export function writeUtf8(output: Output, text: string): number {
  const start = output.offset;
  writeText(output, text, NO_HEADER);
  return output.offset - start;
}

/** The character that a surrogate starts. A lone one becomes U+FFFD. */
function pointAt(text: string, index: number): number {
  const point = text.codePointAt(index) as number;
  return point < 0x10000 ? 0xfffd : point;
}

/** Returns false, having written nothing, if the loop is quicker. */
function writeByRuntime(output: Output, text: string, header: TextHeader): boolean {
  if (text.length < runtime.writeFrom) return false;
  const room = header.sizeFor(text.length);
  const most = text.length * MAX_BYTES_PER_UNIT;
  const start = output.reserve(room + most);
  output.offset = start + room + runtime.writeUtf8(output.bytes, text, start + room, most);
  writeHeader(output, start, room, header);
  return true;
}

/** For the text that ends at the offset, and starts `room` bytes past `start`. Moves it if that was too little. */
function writeHeader(output: Output, start: number, room: number, header: TextHeader): void {
  const size = output.offset - start - room;
  const needed = header.sizeFor(size);
  if (needed !== room) {
    output.reserve(needed - room);
    moveUp(output, start + room, size, needed - room);
  }
  output.offset = start;
  header.write(output, size);
  output.offset = start + needed + size;
}

function moveUp({ bytes, view }: Output, start: number, size: number, shift: number): void {
  let end = start + size;
  if (size >= BULK_MOVE_FROM) {
    bytes.copyWithin(start + shift, start, end);
    return;
  }
  for (; end - 4 >= start; end -= 4) view.setInt32(end - 4 + shift, view.getInt32(end - 4, true), true);
  for (; end > start; end--) bytes[end - 1 + shift] = bytes[end - 1];
}
