// The quickest bulk conversions that this runtime has, and from what size on they beat our loops.
// `Buffer` is detected, never imported: browsers have none.

export interface TextRuntime {
  /** Writes UTF-8 into room that the caller reserved, and returns its size. */
  writeUtf8(bytes: Uint8Array, text: string, start: number, room: number): number;
  /** Bytes that are not UTF-8 become U+FFFD. */
  readUtf8(bytes: Uint8Array, start: number, end: number): string;
  /** One character a byte. Only the ASCII ones are sure to be right. */
  readSingleBytes(bytes: Uint8Array, start: number, end: number): string;
  /** The first `count` UTF-16 units as text. `bytes` views the same memory. */
  readUnits(units: Uint16Array, bytes: Uint8Array, count: number): string;
  /** From this many characters on, `writeUtf8` beats the loop. */
  writeFrom: number;
  /** Below this many characters, a share of one call beats a call of the string's own. */
  batchBelow: number;
  /** From this many bytes on, `readUtf8` beats the loop. */
  readFrom: number;
}

interface BufferMethods {
  utf8Write(this: Uint8Array, text: string, start: number, room: number): number;
  utf8Slice(this: Uint8Array, start: number, end: number): string;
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
    const { utf8Write, utf8Slice, latin1Slice, ucs2Slice } = Buffer.prototype;
    const { node = "", deno, bun } = process?.versions ?? {};
    const runtime: TextRuntime = {
      writeUtf8: (bytes, text, start, room) => utf8Write.call(bytes, text, start, room),
      readUtf8: (bytes, start, end) => utf8Slice.call(bytes, start, end),
      readSingleBytes: (bytes, start, end) => latin1Slice.call(bytes, start, end),
      readUnits: (_units, bytes, count) => ucs2Slice.call(bytes, 0, count * 2),
      // A call costs three times as much in Deno as in Node, and next to nothing in Bun.
      writeFrom: deno ? 64 : 32,
      batchBelow: deno ? 400 : bun ? 0 : 96,
      // Before Node 24, the decoder is slower than the loop at any size.
      readFrom: deno ? 128 : bun || Number.parseInt(node, 10) >= 24 ? 48 : 2 ** 29,
    };
    const units = new Uint16Array([0x3042, 0, 0]);
    const bytes = new Uint8Array(units.buffer);
    const works =
      runtime.writeUtf8(bytes, "\ud800", 3, 3) === 3 &&
      runtime.readUtf8(bytes, 3, 6) === "\ufffd" &&
      runtime.readSingleBytes(bytes, 3, 6) === "\xef\xbf\xbd" &&
      runtime.readUnits(units, bytes, 1) === "\u3042";
    return works ? runtime : undefined;
  } catch {
    return undefined;
  }
}

function webRuntime(): TextRuntime {
  const encoder = new TextEncoder();
  const readingWith = (label: string): TextRuntime["readUtf8"] => {
    const decoder = new TextDecoder(label, { ignoreBOM: true });
    // Browsers refuse to decode shared memory in place.
    return (bytes, start, end) =>
      decoder.decode(bytes.buffer instanceof ArrayBuffer ? bytes.subarray(start, end) : bytes.slice(start, end));
  };
  return {
    writeUtf8: (bytes, text, start, room) => encoder.encodeInto(text, bytes.subarray(start, start + room)).written,
    readUtf8: readingWith("utf-8"),
    readSingleBytes: readingWith("latin1"),
    readUnits: (units, _bytes, count) => Reflect.apply(String.fromCharCode, undefined, units.subarray(0, count)),
    writeFrom: 256,
    batchBelow: 1024,
    readFrom: 256,
  };
}

export const runtime: TextRuntime = /* @__PURE__ */ (() => bufferRuntime() ?? webRuntime())();
