import { DecodeError, EncodeError } from "@binjson/core";
import { firstDifference } from "../../base/difference.ts";
import type { Format, Shared } from "../../formats/format.ts";
import type { FormatName } from "../../formats/table.ts";
import { jsonEnds } from "../../json/ends.ts";
import type { Head } from "../../learn/head.ts";
import { type Learnt, learn } from "../../learn/learn.ts";
import { type Delivery, type Link, openLink } from "./link.ts";
import type { Measurement, Result } from "./results.ts";

export type CompressedSizes = Pick<Measurement, "gzip" | "brotli" | "zstd">;

/** Compresses one format's messages, and keeps only the sizes. */
export interface Compressor {
  /** If it gives a promise, the next message must wait for that. */
  write(message: Uint8Array): Promise<void> | undefined;
  end(): Promise<CompressedSizes>;
}

/** Sends messages through one format, and checks what comes out at the other end. */
export class Trial {
  readonly format: Format;
  bytes = 0;
  readonly #delivery: Delivery;
  readonly #learnt: Learnt = { shared: {}, sharedBytes: 0 };
  readonly #link?: Link;
  readonly #compressor?: Compressor;
  /** Where messages are gathered: a link that copies one, and the copies of those that are held back. */
  readonly #copier?: Link;
  readonly #held: unknown[] = [];
  #change?: Remark;
  #failure?: Remark;
  #messages = 0;

  constructor(format: Format, head: Head, delivery: Delivery, compressor?: Compressor) {
    this.format = format;
    this.#delivery = delivery;
    this.#compressor = compressor;
    try {
      this.#learnt = learn(format, head);
      this.#link = this.connect();
      if (this.#link.flush) this.#copier = openLink(format);
    } catch (error) {
      this.#fail(error);
    }
  }

  get shared(): Shared {
    return this.#learnt.shared;
  }

  connect(): Link {
    return openLink(this.format, this.shared, this.#delivery);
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
      return link.encode(value);
    });
  }

  async finish(jsonBytes: number): Promise<Result> {
    await this.#pass((link) => link.flush?.());
    const { bytes } = this;
    const format = this.format.name as FormatName;
    const compressed = await this.#compressor?.end();
    if (this.#failure) return { format, error: this.#placed(this.#failure) };
    const note = this.#change && { note: this.#placed(this.#change) };
    const { sharedBytes } = this.#learnt;
    const ratio = (bytes + sharedBytes) / jsonBytes;
    return { format, bytes, sharedBytes, ...compressed, ratio, lossless: !note, ...note, ...this.#onHeldOut() };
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

  #own(value: unknown): unknown {
    return this.format.mayChangeValues ? structuredClone(value) : value;
  }

  #check(sent: unknown, received: unknown): void {
    const found = !this.#change && firstDifference(sent, received);
    if (found) this.#change = { message: this.#messages, text: `${found.path}: ${found.change}` };
  }

  #onHeldOut(): Pick<Measurement, "heldOut"> {
    const { heldOut } = this.#learnt;
    if (heldOut === undefined) return {};
    const [json, link] = [jsonEnds(), openLink(this.format, heldOut.shared, this.#delivery)];
    let [jsonBytes, bytes] = [0, 0];
    for (const message of heldOut.messages) {
      const { length } = json.encode(message);
      jsonBytes += length;
      try {
        bytes += link.encode(message).length;
      } catch (error) {
        if (!(error instanceof EncodeError)) throw error;
        // A message that does not fit the template has to go another way.
        bytes += length;
      }
    }
    return { heldOut: { messages: heldOut.messages.length, ratio: bytes / jsonBytes } };
  }

  #fail(error: unknown): void {
    if (!(error instanceof EncodeError || error instanceof DecodeError)) throw error;
    this.#failure = {
      message: this.#messages,
      text: this.#learnt.caveat ? `${error.message}; ${this.#learnt.caveat}` : error.message,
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
