// The quickest bulk conversions that this runtime has, and from what size on they beat our loops. Each is tried before
// it is trusted, since it may be absent or a partial polyfill. Without any, the loops do all the work.

import { viewOf } from "../bytes/as-bytes.ts";

export interface TextRuntime {
  /** Writes UTF-8 into room that the caller reserved, and returns its size. */
  writeUtf8(bytes: Uint8Array, text: string, start: number, room: number): number;
  /** Has a U+FFFD if the bytes are not UTF-8, or if it cannot tell. */
  readUtf8(bytes: Uint8Array, start: number, end: number): string;
  /** One character a byte, for four up to `MAX_WINDOW_SIZE`, and maybe a few more. Only ASCII ones are sure to be right. */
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
/** No string is longer. */
const NEVER = 2 ** 30 - 1;

const textOf = (codes: Uint8Array | Uint16Array): string => Reflect.apply(String.fromCharCode, undefined, codes);

function fromTextDecoder(): Partial<TextRuntime> | false {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const masked = new Uint8Array(MAX_WINDOW_SIZE);
  const maskedView = viewOf(masked);
  // Making a view for each call would slow small messages down, so there is one for each multiple of 32 bytes.
  const prefixes: Uint8Array[] = [];
  return (
    // A byte order mark, and a surrogate.
    decoder.decode(Uint8Array.of(0, 0xef, 0xbb, 0xbf, 0xed, 0xa0, 0x80).subarray(1)).startsWith("\ufeff\ufffd") && {
      // Browsers refuse to decode shared memory in place.
      readUtf8: (bytes, start, end) =>
        decoder.decode(bytes.buffer instanceof ArrayBuffer ? bytes.subarray(start, end) : bytes.slice(start, end)),
      // A decoder is several times as quick on pure ASCII, so each byte loses its high bit first.
      readWindow({ view }, start, end) {
        const last = end - start - 4;
        for (let at = 0; at < last; at += 4)
          maskedView.setInt32(at, view.getInt32(start + at, true) & 0x7f7f7f7f, true);
        maskedView.setInt32(last, view.getInt32(end - 4, true) & 0x7f7f7f7f, true);
        const steps = (end - start + 31) >> 5;
        prefixes[steps] ??= masked.subarray(0, steps << 5);
        return decoder.decode(prefixes[steps]);
      },
      readFrom: 48,
    }
  );
}

function replacesSurrogates(writeUtf8: TextRuntime["writeUtf8"]): boolean {
  const bytes = new Uint8Array(4);
  return writeUtf8(bytes, "\ud800", 1, 3) === 3 && bytes[1] === 0xef;
}

function fromTextEncoder(): Partial<TextRuntime> | false {
  const encoder = new TextEncoder();
  const writeUtf8: TextRuntime["writeUtf8"] = (bytes, text, start, room) =>
    encoder.encodeInto(text, bytes.subarray(start, start + room)).written;
  return replacesSurrogates(writeUtf8) && { writeUtf8, writeFrom: 256, batchBelow: 1024 };
}

interface Host {
  Buffer: {
    prototype: {
      utf8Write(this: Uint8Array, text: string, start: number, room: number): number;
      latin1Slice(this: Uint8Array, start: number, end: number): string;
      ucs2Slice(this: Uint8Array, start: number, end: number): string;
    };
  };
  process?: { versions?: { node?: string; deno?: string; bun?: string } };
}

/** These methods are undocumented, but need no view made for each call. */
function fromBuffer(): Partial<TextRuntime> | false {
  const { Buffer, process } = globalThis as unknown as Host;
  const { utf8Write, latin1Slice, ucs2Slice } = Buffer.prototype;
  const { node = "", deno, bun } = process?.versions ?? {};
  const writeUtf8: TextRuntime["writeUtf8"] = (bytes, text, start, room) => utf8Write.call(bytes, text, start, room);
  const bytes = new Uint8Array(Uint16Array.of(0x8042).buffer);
  return (
    replacesSurrogates(writeUtf8) &&
    latin1Slice.call(bytes, 1, 2) + ucs2Slice.call(bytes, 0, 2) === "\x80\u8042" && {
      writeUtf8,
      readWindow: ({ bytes }, start, end) => latin1Slice.call(bytes, start, end),
      readUnits: (_units, bytes, count) => ucs2Slice.call(bytes, 0, count * 2),
      // A call costs three times as much in Deno as in Node, and next to nothing in Bun.
      writeFrom: deno ? 64 : 0,
      batchBelow: deno ? 400 : bun ? 0 : 96,
      // Before Node 24, the decoder is slower than the loop on text that is far from ASCII.
      readFrom: deno || bun || Number.parseInt(node, 10) >= 24 ? 128 : NEVER,
      windowFrom: 32,
    }
  );
}

function detect(): TextRuntime {
  const runtime: Omit<TextRuntime, "writeUtf8"> = {
    readUtf8: () => "\ufffd",
    readWindow: ({ bytes }, start, end) => textOf(bytes.subarray(start, end)),
    readUnits: (units, _bytes, count) => textOf(units.subarray(0, count)),
    writeFrom: NEVER,
    batchBelow: 0,
    readFrom: NEVER,
    windowFrom: 256,
  };
  for (const improve of [fromTextDecoder, fromTextEncoder, fromBuffer]) {
    try {
      Object.assign(runtime, improve());
    } catch {
      // This runtime lacks it.
    }
  }
  // A copy, since the engine takes only a field that never changed for a constant.
  return { ...runtime } as TextRuntime;
}

export const runtime: TextRuntime = /* @__PURE__ */ detect();
