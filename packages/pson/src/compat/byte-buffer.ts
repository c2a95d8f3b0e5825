import { asBuffer, type NodeBuffer, readLatin1, textOfUtf8 } from "@binjson/core/internal";

/** A message, with the methods of ByteBuffer.js that take its bytes out. Those lie from `offset` to `limit`. */
export class ByteBuffer {
  buffer: NodeBuffer;
  offset = 0;
  limit: number;

  constructor(bytes: Uint8Array) {
    this.buffer = asBuffer(bytes);
    this.limit = bytes.length;
  }

  remaining(): number {
    return this.limit - this.offset;
  }

  capacity(): number {
    return this.buffer.length;
  }

  skip(size: number): this {
    this.offset += size;
    return this;
  }

  /** Drops the bytes outside `offset` and `limit`. */
  compact(): this {
    this.buffer = this.toBuffer();
    this.limit = this.buffer.length;
    this.offset = 0;
    return this;
  }

  /** A `Buffer`, or a `Uint8Array` where the runtime has none. */
  toBuffer(forceCopy = false): NodeBuffer {
    const bytes = this.buffer.subarray(this.offset, this.limit);
    return asBuffer(forceCopy ? new Uint8Array(bytes) : bytes);
  }

  toArrayBuffer(): ArrayBuffer {
    return new Uint8Array(this.toBuffer()).buffer;
  }

  toHex(): string {
    return Array.from(this.toBuffer(), (byte) => byte.toString(16).padStart(2, "0")).join("");
  }

  toBinary(): string {
    return readLatin1(this.buffer, this.offset, this.limit);
  }

  toBase64(): string {
    return btoa(this.toBinary());
  }

  toUTF8(): string {
    return textOfUtf8(this.toBuffer());
  }

  /** As in `<FC 01 61>`. */
  toDebug(): string {
    return `<${this.toHex()
      .toUpperCase()
      .replace(/..(?!$)/g, "$& ")}>`;
  }

  /** @throws {TypeError} for another encoding */
  toString(encoding: "hex" | "binary" | "base64" | "utf8" | "debug" = "debug"): string {
    const methods = {
      hex: this.toHex,
      binary: this.toBinary,
      base64: this.toBase64,
      utf8: this.toUTF8,
      debug: this.toDebug,
    };
    if (!Object.keys(methods).includes(encoding))
      throw new TypeError(`the encoding must be one of ${Object.keys(methods)}`);
    return methods[encoding].call(this);
  }
}
