// The quickest bulk conversions that this runtime has, and from what size on they beat our loops.
// `Buffer` is detected, never imported: browsers have none.

import { viewOf } from "../bytes/as-bytes.ts";

export interface TextRuntime {
  /** Writes UTF-8 into room that the caller reserved, and returns its size. */
  writeUtf8(bytes: Uint8Array, text: string, start: number, room: number): number;
  /** One character a byte, for four up to `MAX_WINDOW_SIZE`. Only the ASCII ones are sure to be right. */
  readWindow(source: { bytes: Uint8Array; view: DataView }, start: number, end: number): string;
  /** The first `count` UTF-16 units as text. `bytes` views the same memory. */
  readUnits(units: Uint16Array, bytes: Uint8Array, count: number): string;
  /** From this many characters on, `writeUtf8` beats the loop. */
  writeFrom: number;
  /** Below this many characters, a share of one call beats a call of the string's own. */
  batchBelow: number;
  /** From this many bytes on, `readUtf8` beats the loop. */
  readFrom: number;
  /** From this many bytes of input on, a window beats the loop. */
  windowFrom: number;
}

/** Small, because a string that is cut from a window keeps all of it alive. */
export const MAX_WINDOW_SIZE = 4096;

const decoder = /* @__PURE__ */ new TextDecoder("utf-8", { ignoreBOM: true });

/** Bytes that are not UTF-8 become U+FFFD. */
export function readUtf8(bytes: Uint8Array, start: number, end: number): string {
  // Browsers refuse to decode shared memory in place.
  return decoder.decode(bytes.buffer instanceof ArrayBuffer ? bytes.subarray(start, end) : bytes.slice(start, end));
}

interface BufferMethods {
  utf8Write(this: Uint8Array, text: string, start: number, room: number): number;
  latin1Slice(this: Uint8Array, start: number, end: number): string;
  ucs2Slice(this: Uint8Array, start: number, end: number): string;
}

interface Host {
  Buffer: { prototype: BufferMethods };
  process?: { versions?: { node?: string; deno?: string; bun?: string } };
}

/** These methods need no view made for each call. They are undocumented, so they are tried before they are trusted. */
function bufferRuntime(): TextRuntime | undefined {
  try {
    const { Buffer, process } = globalThis as unknown as Host;
    const { utf8Write, latin1Slice, ucs2Slice } = Buffer.prototype;
    const { node = "", deno, bun } = process?.versions ?? {};
    const runtime: TextRuntime = {
      writeUtf8: (bytes, text, start, room) => utf8Write.call(bytes, text, start, room),
      readWindow: ({ bytes }, start, end) => latin1Slice.call(bytes, start, end),
      readUnits: (_units, bytes, count) => ucs2Slice.call(bytes, 0, count * 2),
      // A call costs three times as much in Deno as in Node, and next to nothing in Bun.
      writeFrom: deno ? 64 : 0,
      batchBelow: deno ? 400 : bun ? 0 : 96,
      // Before Node 24, the decoder is slower than the loop on text that is far from ASCII.
      readFrom: deno || bun || Number.parseInt(node, 10) >= 24 ? 128 : 2 ** 29,
      windowFrom: 32,
    };
    const units = new Uint16Array([0x3042, 0, 0]);
    const bytes = new Uint8Array(units.buffer);
    const works =
      runtime.writeUtf8(bytes, "\ud800", 3, 3) === 3 &&
      latin1Slice.call(bytes, 3, 6) === "\xef\xbf\xbd" &&
      runtime.readUnits(units, bytes, 1) === "\u3042";
    return works ? runtime : undefined;
  } catch {
    return undefined;
  }
}

function webRuntime(): TextRuntime {
  const encoder = new TextEncoder();
  const masked = new Uint8Array(MAX_WINDOW_SIZE);
  const maskedView = viewOf(masked);
  return {
    writeUtf8: (bytes, text, start, room) => encoder.encodeInto(text, bytes.subarray(start, start + room)).written,
    // A decoder is several times as quick on pure ASCII, so each byte loses its high bit first.
    readWindow({ view }, start, end) {
      const last = end - start - 4;
      for (let at = 0; at < last; at += 4) maskedView.setInt32(at, view.getInt32(start + at, true) & 0x7f7f7f7f, true);
      maskedView.setInt32(last, view.getInt32(end - 4, true) & 0x7f7f7f7f, true);
      return decoder.decode(masked.subarray(0, end - start));
    },
    readUnits: (units, _bytes, count) => Reflect.apply(String.fromCharCode, undefined, units.subarray(0, count)),
    writeFrom: 256,
    batchBelow: 1024,
    readFrom: 48,
    windowFrom: 256,
  };
}

export const runtime: TextRuntime = /* @__PURE__ */ (() => bufferRuntime() ?? webRuntime())();
