import type { BytesLike } from "@binjson/core";
import type { DecodeOptions } from "../options.ts";
import { Cursor } from "./cursor.ts";
import { type ItemType, peekType } from "./headers.ts";
import { OpenContainers } from "./open-containers.ts";
import { skip } from "./skip.ts";

/** Reads MessagePack one header or value at a time. A call that throws leaves it where it was. */
export class MessageReader {
  readonly #cursor: Cursor;
  readonly #open = new OpenContainers();
  #offset = 0;

  constructor(bytes: BytesLike, options?: DecodeOptions) {
    this.#cursor = new Cursor(options);
    this.#cursor.input.open(bytes);
  }

  /** How many bytes were read. */
  get offset(): number {
    return this.#offset;
  }

  get remaining(): number {
    return this.#cursor.input.end - this.#offset;
  }

  /** The type of the next item, which stays unread. */
  peekType(): ItemType {
    return peekType(this.#resume().input);
  }

  /** Gives the number of items that follow. */
  readArrayHeader(): number {
    const count = this.#resume().readCount("array", this.#open.depth);
    this.#advance(count);
    return count;
  }

  /** Gives the number of entries that follow, each a key and then a value. */
  readMapHeader(): number {
    const count = this.#resume().readCount("map", this.#open.depth);
    this.#advance(count * 2);
    return count;
  }

  /** Decodes the next value, with all that it holds. */
  read(): unknown {
    const value = this.#resume().decodeValue(this.#open.depth);
    this.#advance(0);
    return value;
  }

  /** Steps over the next value, with all that it holds. */
  skip(): void {
    skip(this.#resume(), 1, this.#open.depth);
    this.#advance(0);
  }

  /** Like `skip`, and gives the value's encoded bytes as a view of the input. */
  readRaw(): Uint8Array {
    const start = this.#offset;
    this.skip();
    return this.#cursor.input.sourceView(start, this.#offset);
  }

  #resume(): Cursor {
    if (this.#open.depth === 0) this.#cursor.messageStart = this.#offset;
    return this.#cursor.moveTo(this.#offset);
  }

  #advance(announced: number): void {
    this.#offset = this.#cursor.input.offset;
    this.#open.pass(announced);
  }
}
