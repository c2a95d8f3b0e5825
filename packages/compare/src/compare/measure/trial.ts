import { DecodeError, EncodeError } from "@binjson/core";
import { firstDifference } from "../../base/difference.ts";
import { type Link, openLink, type Use } from "../../encode/link.ts";
import type { Format, Shared } from "../../formats/format.ts";
import { sharedSize } from "../../formats/parts.ts";
import type { FormatName } from "../../formats/table.ts";
import { needsStandIns, type Rarity, withStandIns } from "../../learn/stand-ins.ts";
import type { Measurement, Result } from "./results.ts";

export type CompressedSizes = Pick<Measurement, "gzip" | "brotli" | "zstd">;

/** Compresses one format's messages, and keeps only the sizes. */
export interface Compressor {
  /** If it gives a promise, the next message must wait for that. */
  write(message: Uint8Array): Promise<void> | undefined;
  end(): Promise<CompressedSizes>;
}

export interface TrialSetup {
  use: Use;
  /** Those of the messages so far. */
  rarities: ReadonlySet<Rarity>;
  createCompressor?(): Compressor;
  /** Why a message may not fit. */
  caveat?: string;
}

/** Sends messages through one format, and checks what comes out at the other end. */
export class Trial {
  readonly format: Format;
  readonly shared: Shared = {};
  bytes = 0;
  readonly #setup: TrialSetup;
  readonly #link?: Link;
  readonly #compressor?: Compressor;
  /** Where messages are gathered: a link that copies one, and the copies of those that are held back. */
  readonly #copier?: Link;
  readonly #held: unknown[] = [];
  #change?: Remark;
  #failure?: Remark;
  #messages = 0;

  constructor(format: Format, learn: () => Shared, setup: TrialSetup) {
    this.format = format;
    this.#setup = setup;
    this.#compressor = setup.createCompressor?.();
    try {
      this.shared = learn();
      this.#link = openLink(format, this.shared, setup.use, () => setup.rarities.has("decimal"));
      if (this.#link.flush) this.#copier = openLink(format);
    } catch (error) {
      this.#fail(error);
    }
  }

  /** With a `part` of the value, only that is decoded and checked, unless the link holds messages back. */
  send(value: unknown, part = value): Promise<void> | undefined {
    this.#messages++;
    return this.#pass((link) => {
      const [checked, sent] = this.#copier ? [this.#copier, value] : [link, part];
      const encoded = checked.encode(this.#own(sent));
      const decoded = checked.decode(encoded);
      this.#check(sent, decoded);
      if (checked === link) return Object.is(sent, value) ? encoded : link.encode(this.#own(value));
      // The caller may change the value before its block is written.
      this.#held.push(decoded);
      return link.encode(this.#own(value));
    });
  }

  async finish(jsonBytes: number): Promise<Result> {
    await this.#pass((link) => link.flush?.());
    const { bytes } = this;
    const format = this.format.name as FormatName;
    const compressed = await this.#compressor?.end();
    if (this.#failure) return { format, error: this.#placed(this.#failure) };
    const note = this.#change && { note: this.#placed(this.#change) };
    const sharedBytes = sharedSize(this.shared);
    const ratio = (bytes + sharedBytes) / jsonBytes;
    return { format, bytes, sharedBytes, ...compressed, ratio, lossless: !note, ...note };
  }

  #pass(encode: (link: Link) => Uint8Array | undefined): Promise<void> | undefined {
    const link = this.#link;
    if (this.#failure || !link) return undefined;
    try {
      const encoded = encode(link);
      if (encoded === undefined || (link.flush && encoded.length === 0)) return undefined;
      if (link.flush) this.#check(this.#held.splice(0), link.decode(encoded));
      this.bytes += encoded.length;
      return this.#compressor?.write(encoded);
    } catch (error) {
      this.#fail(error);
      return undefined;
    }
  }

  /** The value as this format is given it. */
  #own(value: unknown): unknown {
    const { format } = this;
    const held = needsStandIns(format, this.#setup.rarities) ? withStandIns(value, format) : value;
    return format.mayChangeValues ? structuredClone(held) : held;
  }

  #check(sent: unknown, received: unknown): void {
    const found = !this.#change && firstDifference(sent, received);
    if (found) this.#change = { message: this.#messages, text: `${found.path}: ${found.change}` };
  }

  /** Whatever one format throws, the others are still measured. */
  #fail(error: unknown): void {
    const cause = error instanceof EncodeError || error instanceof DecodeError ? error.message : String(error);
    const { caveat } = this.#setup;
    this.#failure = { message: this.#messages, text: caveat ? `${cause}; ${caveat}` : cause };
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
