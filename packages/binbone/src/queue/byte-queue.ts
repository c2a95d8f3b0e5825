import { DecodeError } from "@binjson/core";
import { asBuffer, limitOption, textOfUtf8 } from "@binjson/core/internal";
import { asError } from "../refusals.ts";
import { FORMAT } from "../tags.ts";
import { type ByteList, type Bytes, bytesOfList, bytesOfText } from "./buffers.ts";
import { Store } from "./store.ts";

const DEFAULT_CAPACITY = 1024;
const DEFAULT_RELEASE_THRESHOLD = 10 * 1024 * 1024;

/** The room to start with, or the first content. Bytes are viewed, not copied. */
export type QueueSource = number | string | ByteList;

export interface QueueOptions {
  /** Whether bytes that were read are let go by themselves, after which they cannot be rewound to. Default true. */
  autoRelease?: boolean;
  /** How many bytes must have been read for that. Default 10 MiB. */
  autoReleaseThreshold?: number;
  /** The encoding of a first content that is a string. Default `"utf8"`. */
  encoding?: string;
  /** Has no effect: the room always doubles. */
  growFactor?: number;
  /** Has no effect. */
  safeBufferLength?: number;
}

/** `QueueBuffer` without the methods that mirror those of `Buffer`. */
export class ByteQueue {
  readonly #createStore: () => Store;
  #store: Store;

  constructor(source: QueueSource = DEFAULT_CAPACITY, options: QueueOptions = {}) {
    const threshold = limitOption("autoReleaseThreshold", options.autoReleaseThreshold, 0) || DEFAULT_RELEASE_THRESHOLD;
    const releaseFrom = options.autoRelease === false ? Number.POSITIVE_INFINITY : threshold;
    this.#createStore = () => {
      if (typeof source === "number") return new Store(new Uint8Array(checkedSize(source)), 0, releaseFrom);
      const { buffer, byteOffset, length } = bytesOf(source, options.encoding);
      return new Store(
        length === 0 ? new Uint8Array(0) : new Uint8Array(buffer, byteOffset, length),
        length,
        releaseFrom,
      );
    };
    this.#store = this.#createStore();
  }

  /** Internal: it spares the encoder and decoder a view for each call. Under a symbol, no bundler could drop the class. */
  get _store(): Store {
    return this.#store;
  }

  /** How many bytes are unread. */
  get length(): number {
    return this.#store.tail - this.#store.head;
  }

  /** How much memory it holds. */
  get bufferLength(): number {
    return this.#store.bytes.length;
  }

  /** Adds one byte, several, or text. Returns how many bytes that was. */
  write(value: number | string | ByteList, encoding?: string): number {
    const bytes = bytesOf(typeof value === "number" ? [value] : value, encoding);
    this.#store.append(bytes, bytes.length);
    return bytes.length;
  }

  push(value: number | string | ByteList, encoding?: string): number {
    return this.write(value, encoding);
  }

  enqueue(value: number | string | ByteList, encoding?: string): number {
    return this.write(value, encoding);
  }

  /** Takes bytes from the head, as a view. */
  read(size = 0): Bytes {
    checkUnread(this.#store, checkedSize(size));
    const bytes = this.slice(0, size);
    this.#store.consume(size);
    return bytes;
  }

  dequeue(size?: number): Bytes {
    return this.read(size);
  }

  unshift(size?: number): Bytes {
    return this.read(size);
  }

  /** Moves the head either way, and returns how many bytes then lie before it. */
  move(distance: number): number {
    const store = this.#store;
    const behind = store.head - store.floor;
    if (!Number.isInteger(distance)) throw new TypeError("a distance must be a whole number of bytes");
    checkUnread(store, distance);
    if (-distance > behind) {
      const message = `cannot rewind ${-distance} bytes at byte 0; only ${behind} that were read are still held`;
      throw new DecodeError("invalid", `${FORMAT.name}: ${message}`, 0);
    }
    store.head += distance;
    return behind + distance;
  }

  skip(size: number): number {
    return this.move(checkedSize(size));
  }

  /** Moves the head back: by default, as far as it goes. */
  rewind(size: number = this.#store.head - this.#store.floor): number {
    return this.move(-checkedSize(size));
  }

  /** Lets go of the bytes that were read. */
  free(): number {
    this.#store.free();
    return 0;
  }

  /** Drops all bytes. */
  flush(): number {
    this.#store.head = this.#store.tail;
    return this.free();
  }

  /** Drops all bytes, and the memory that held them. */
  release(): number {
    this.#store.release();
    return 0;
  }

  /** Goes back to what the constructor made, and returns its length. */
  reset(): number {
    this.#store = this.#createStore();
    return this.length;
  }

  /** A part of the unread bytes: a view, unless `copy` is true. */
  slice(start?: number | null, end?: number | null, copy = false): Bytes {
    const { bytes, head, tail } = this.#store;
    const part = bytes.subarray(head, tail).subarray(start ?? undefined, end ?? undefined);
    return asBuffer(copy ? part.slice() : part);
  }

  /** The unread bytes: a view, unless `copy` is true. */
  toBuffer(copy = false): Bytes {
    return this.slice(0, this.length, copy);
  }

  /** The unread bytes as UTF-8. */
  toString(): string {
    return textOfUtf8(this.toBuffer(true));
  }

  inspect(): string {
    return `[QueueBuffer] length: ${this.length}, bufferLength: ${this.bufferLength}`;
  }
}

export function checkUnread({ head, tail }: Store, size: number): void {
  if (size <= tail - head) return;
  const message = `needs ${size} bytes but the queue ends at byte ${tail - head}; write more first`;
  throw new DecodeError("truncated", `${FORMAT.name}: ${message}`, tail - head);
}

function checkedSize(size: number): number {
  if (Number.isInteger(size) && size >= 0) return size;
  throw new TypeError("a size must be a whole number of bytes, 0 or more");
}

function bytesOf(value: string | ByteList, encoding: string | undefined): Uint8Array {
  try {
    return typeof value === "string" ? bytesOfText(value, encoding) : bytesOfList(value);
  } catch (error) {
    throw asError(error);
  }
}
