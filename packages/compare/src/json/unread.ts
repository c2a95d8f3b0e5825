import { asBuffer } from "@binjson/core/internal";
import type { Position } from "../base/input-error.ts";
import { advance } from "../base/position.ts";

/** The part of a UTF-8 text that has come and is not yet used, and its place in the whole. */
export class Unread {
  bytes: Uint8Array = new Uint8Array(0);
  /** Where the unread bytes start. */
  offset = 0;
  #waiting: Uint8Array[] = [];
  #waitingSize = 0;
  /** The place of the byte at `#placeOffset`. */
  #place: Position = { line: 1, column: 1 };
  #placeOffset = 0;

  /** Those that wait for `join` count too. */
  get size(): number {
    return this.bytes.length - this.offset + this.#waitingSize;
  }

  /** The place of the first unread byte. */
  get position(): Position {
    this.#place = this.positionAt(this.offset);
    this.#placeOffset = this.offset;
    return this.#place;
  }

  set position(place: Position) {
    this.#place = place;
    this.#placeOffset = this.offset;
  }

  /** For an offset that is not before the last `position`. */
  positionAt(offset: number): Position {
    return advance(this.#place, this.bytes.subarray(this.#placeOffset, offset));
  }

  add(part: Uint8Array): void {
    this.#waiting.push(part);
    this.#waitingSize += part.length;
  }

  /** Puts all that is unread into `bytes`, and lets go of the rest. */
  join(): void {
    const { position, size } = this;
    const parts = [this.bytes.subarray(this.offset), ...this.#waiting].filter(({ length }) => length > 0);
    const bytes = parts.length === 1 ? parts[0] : new Uint8Array(size);
    for (let [index, at] = [0, 0]; parts.length > 1 && index < parts.length; at += parts[index++].length) {
      bytes.set(parts[index], at);
    }
    // A Buffer finds a byte far more quickly.
    this.bytes = asBuffer(bytes);
    [this.offset, this.#waiting, this.#waitingSize] = [0, [], 0];
    this.position = position;
  }
}
