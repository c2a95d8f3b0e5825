import { ByteWriter, DecodeError, EncodeError } from "@binjson/core";
import { firstDifference } from "./difference.ts";
import type { FormatName } from "./formats.ts";
import { type Link, openLink } from "./link.ts";
import type { Measurement, Result } from "./results.ts";
import { encodeRounding } from "./rounding.ts";

/** Compresses one output that arrives in parts, and keeps only its size. */
export interface Compressor {
  write(part: Uint8Array): Promise<void>;
  end(lastPart: Uint8Array): Promise<Pick<Measurement, "gzip" | "brotli">>;
}

/** Output up to this size is compressed in one piece, as a user's own call to zlib would. */
const PART_SIZE = 2 * 1024 * 1024;

/** Sends messages through one format, and checks what comes out at the other end. */
export class Trial {
  readonly format: FormatName;
  bytes = 0;
  readonly #link: Link;
  readonly #compressor?: Compressor;
  readonly #uncompressed = new ByteWriter();
  #change?: { message: number; text: string };
  #failure?: { message: number; text: string };
  #messages = 0;

  constructor(format: FormatName, compressor?: Compressor) {
    this.format = format;
    this.#link = openLink(format);
    this.#compressor = compressor;
  }

  get hasFullPart(): boolean {
    return this.#uncompressed.offset >= PART_SIZE;
  }

  send(value: unknown): void {
    const message = ++this.#messages;
    if (this.#failure) return;
    try {
      const encoded = encodeRounding(this.#link, this.format, value);
      const text = firstDifference(value, this.#link.decode(encoded));
      if (text) this.#change ??= { message, text };
      this.bytes += encoded.length;
      if (this.#compressor) this.#uncompressed.writeBytes(encoded);
    } catch (error) {
      if (!(error instanceof EncodeError || error instanceof DecodeError)) throw error;
      this.#failure = { message, text: error.message };
    }
  }

  async compressPart(): Promise<void> {
    await this.#compressor?.write(this.#takePart());
  }

  async finish(jsonBytes: number): Promise<Result> {
    const { format, bytes } = this;
    const compressed = await this.#compressor?.end(this.#takePart());
    if (this.#failure) return { format, error: this.#placed(this.#failure) };
    const note = this.#change && { note: this.#placed(this.#change) };
    return { format, bytes, sharedBytes: 0, ...compressed, ratio: bytes / jsonBytes, lossless: !note, ...note };
  }

  #takePart(): Uint8Array {
    const part = this.#uncompressed.finish();
    this.#uncompressed.reset();
    return part;
  }

  #placed({ message, text }: { message: number; text: string }): string {
    return this.#messages > 1 ? `${text} (message ${message})` : text;
  }
}
