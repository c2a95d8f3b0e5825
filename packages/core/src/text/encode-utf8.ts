import type { Output } from "../bytes/output.ts";
import { runtime } from "./runtime.ts";
import type { TextHeader } from "./text-header.ts";

export const MAX_BYTES_PER_UNIT = 3;

const RUNTIME_FROM = /* @__PURE__ */ (() => runtime.writeFrom)();
/** Below this many bytes, a loop beats the call into the runtime. */
const BULK_MOVE_FROM = 160;

/**
 * Writes a header and its text at `start`, and returns where they end. Most text is short, so that is one call: another
 * around the loop would cost a format a twentieth of its speed.
 */
export function putText(output: Output, start: number, text: string, header: TextHeader): number {
  const { length } = text;
  if (length >= RUNTIME_FROM) return putLongText(output, start, text, header);
  // Most text is ASCII, so its length tells the room that its header needs.
  const room = length < header.limit ? header.room : header.sizeFor(length);
  output.reserveAt(start, room + length * MAX_BYTES_PER_UNIT);
  const { view } = output;
  const body = start + room;
  let at = body;
  let index = 0;
  for (; index + 4 <= length; index += 4, at += 4) {
    const first = text.charCodeAt(index);
    const second = text.charCodeAt(index + 1);
    const third = text.charCodeAt(index + 2);
    const fourth = text.charCodeAt(index + 3);
    if ((first | second | third | fourth) >= 0x80) break;
    view.setInt32(at, first | (second << 8) | (third << 16) | (fourth << 24), true);
  }
  for (; index < length; index++) {
    const unit = text.charCodeAt(index);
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
  if (at - body >= header.limit) return putHeader(output, start, room, at - body, header);
  if (room > 1) view.setUint16(start, header.lead, true);
  if (room > 0) view.setUint8(body - 1, header.base | (at - body));
  return at;
}

/** The character that a surrogate starts. A lone one becomes U+FFFD. */
function pointAt(text: string, index: number): number {
  const point = text.codePointAt(index) as number;
  return point < 0x10000 ? 0xfffd : point;
}

function putLongText(output: Output, start: number, text: string, header: TextHeader): number {
  const room = header.sizeFor(text.length);
  const most = text.length * MAX_BYTES_PER_UNIT;
  output.reserveAt(start, room + most);
  return putHeader(output, start, room, runtime.writeUtf8(output.bytes, text, start + room, most), header);
}

/** Writes the header of text that stands `room` bytes past `start`, and moves the text if that was too little. */
function putHeader(output: Output, start: number, room: number, size: number, header: TextHeader): number {
  const needed = header.sizeFor(size);
  if (needed !== room) {
    output.reserveAt(start + room + size, needed - room);
    moveUp(output, start + room, size, needed - room);
  }
  output.offset = start;
  header.write(output, size);
  return start + needed + size;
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
