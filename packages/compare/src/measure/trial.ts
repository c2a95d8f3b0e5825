import { DecodeError, EncodeError } from "@binjson/core";
import { firstDifference } from "./difference.ts";
import type { FormatName, Shared } from "./formats.ts";
import { learn } from "./learn.ts";
import { type Link, openLink } from "./link.ts";
import type { Measurement, Result } from "./results.ts";
import type { Sample } from "./sample.ts";

export type CompressedSizes = Pick<Measurement, "gzip" | "brotli">;

/** Compresses one format's messages, and keeps only the sizes. */
export interface Compressor {
  /** If it gives a promise, the next message must wait for that. */
  write(message: Uint8Array): Promise<void> | undefined;
  end(): Promise<CompressedSizes>;
}

/** Sends messages through one format, and checks what comes out at the other end. */
export class Trial {
  readonly format: FormatName;
  readonly shared: Shared = {};
  bytes = 0;
  readonly #sharedBytes: number = 0;
  readonly #caveat?: string;
  readonly #link?: Link;
  readonly #compressor?: Compressor;
  #change?: Remark;
  #failure?: Remark;
  #messages = 0;

  constructor(format: FormatName, sample: Sample, compressor?: Compressor) {
    this.format = format;
    this.#compressor = compressor;
    try {
      const { shared, sharedBytes, caveat } = learn(format, sample);
      this.shared = shared;
      this.#sharedBytes = sharedBytes;
      this.#caveat = caveat;
      this.#link = openLink(format, shared);
    } catch (error) {
      this.#fail(error);
    }
  }

  send(value: unknown): Promise<void> | undefined {
    const message = ++this.#messages;
    if (this.#failure || !this.#link) return undefined;
    try {
      const encoded = this.#link.encode(value);
      const decoded = this.#link.decode(encoded);
      const text = !this.#change && firstDifference(value, decoded);
      if (text) this.#change = { message, text };
      this.bytes += encoded.length;
      return this.#compressor?.write(encoded);
    } catch (error) {
      this.#fail(error);
      return undefined;
    }
  }

  async finish(jsonBytes: number): Promise<Result> {
    const { format, bytes } = this;
    const compressed = await this.#compressor?.end();
    if (this.#failure) return { format, error: this.#placed(this.#failure) };
    const note = this.#change && { note: this.#placed(this.#change) };
    const sharedBytes = this.#sharedBytes;
    const ratio = (bytes + sharedBytes) / jsonBytes;
    return { format, bytes, sharedBytes, ...compressed, ratio, lossless: !note, ...note };
  }

  #fail(error: unknown): void {
    if (!(error instanceof EncodeError || error instanceof DecodeError)) throw error;
    this.#failure = {
      message: this.#messages,
      text: this.#caveat ? `${error.message}; ${this.#caveat}` : error.message,
    };
  }

  #placed({ message, text }: Remark): string {
    return message > 0 && this.#messages > 1 ? `${text} (message ${message})` : text;
  }
}

interface Remark {
  /** Counts from 1, and is 0 before the first. */
  message: number;
  text: string;
}
