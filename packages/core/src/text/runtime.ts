// The quickest bulk conversions that this runtime has. `Buffer` is detected, never imported: browsers have none.

export interface TextRuntime {
  /** Writes UTF-8 into room that the caller reserved, and returns its size. */
  writeUtf8(bytes: Uint8Array, text: string, start: number, room: number): number;
  /** One character a byte. Only the ASCII ones are sure to be right. */
  readSingleBytes(bytes: Uint8Array, start: number, end: number): string;
  /** The first `count` UTF-16 units as text. `bytes` views the same memory. */
  readUnits(units: Uint16Array, bytes: Uint8Array, count: number): string;
}

interface BufferMethods {
  utf8Write(this: Uint8Array, text: string, start: number, room: number): number;
  latin1Slice(this: Uint8Array, start: number, end: number): string;
  ucs2Slice(this: Uint8Array, start: number, end: number): string;
}

/** These methods need no view made for each call. They are undocumented, so they are tried before they are trusted. */
function bufferRuntime(): TextRuntime | undefined {
  try {
    const { utf8Write, latin1Slice, ucs2Slice } = (globalThis as unknown as { Buffer: { prototype: BufferMethods } })
      .Buffer.prototype;
    const runtime: TextRuntime = {
      writeUtf8: (bytes, text, start, room) => utf8Write.call(bytes, text, start, room),
      readSingleBytes: (bytes, start, end) => latin1Slice.call(bytes, start, end),
      readUnits: (_units, bytes, count) => ucs2Slice.call(bytes, 0, count * 2),
    };
    const units = new Uint16Array([0x3042, 0, 0]);
    const bytes = new Uint8Array(units.buffer);
    const works =
      runtime.writeUtf8(bytes, "\ud800", 3, 3) === 3 &&
      runtime.readSingleBytes(bytes, 3, 6) === "\xef\xbf\xbd" &&
      runtime.readUnits(units, bytes, 1) === "\u3042";
    return works ? runtime : undefined;
  } catch {
    return undefined;
  }
}

function webRuntime(): TextRuntime {
  const encoder = new TextEncoder();
  const singleBytes = new TextDecoder("latin1");
  return {
    writeUtf8: (bytes, text, start, room) => encoder.encodeInto(text, bytes.subarray(start, start + room)).written,
    // Browsers refuse to decode shared memory in place.
    readSingleBytes: (bytes, start, end) =>
      singleBytes.decode(bytes.buffer instanceof ArrayBuffer ? bytes.subarray(start, end) : bytes.slice(start, end)),
    readUnits: (units, _bytes, count) => Reflect.apply(String.fromCharCode, undefined, units.subarray(0, count)),
  };
}

export const runtime: TextRuntime = /* @__PURE__ */ (() => bufferRuntime() ?? webRuntime())();
