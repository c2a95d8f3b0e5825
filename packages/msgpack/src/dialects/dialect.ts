// A dialect is another library's way to spell some items. It hooks into the one writer and the one reader.
import type { ReadShape, WriteShape } from "@binjson/core/internal";
import type { NumberSpelling } from "../items/numbers.ts";

export interface WriteDialect {
  /** Whether an object with few fields gets a header of 16 bits all the same. */
  readonly hasWideObjects?: boolean;
  /** Whether the keys of objects are sorted, while those of maps are not. */
  readonly sortsObjects?: boolean;
  /** Whether timestamps and extensions are written even under the old spec. */
  readonly keepsExtensions?: boolean;
  /** Whether it notes the offsets of values, so that no string may grow after it was passed. */
  readonly notesOffsets?: boolean;
  readonly spellNumber?: NumberSpelling;
  /** Whether a plain object or array goes through `resolve` and `write`, as other objects do. */
  claims?(value: object): boolean;
  /** Stands in for `toMsgpack`, `toJSON` and JSON's rule on what is left out. */
  resolve?(value: unknown, key: string | number): unknown;
  /** Returns true if it wrote the resolved value. */
  write?(value: unknown, depth: number, parent: WriteShape): boolean;
  /** Runs once the bytes from `start` on are a whole message. */
  complete?(start: number): void;
  /** Runs after each message, even one that failed. */
  finish?(): void;
}

export interface ReadDialect {
  readonly littleEndian?: boolean;
  /** Whether records are read whatever the options say. */
  readonly readsRecords?: boolean;
  /** Whether bytes come out as `Buffer`s. */
  readonly givesBuffers?: boolean;
  /** Runs once a message's value has been read. */
  complete?(value: unknown): void;
  /** Runs after each message, even one that failed. */
  finish?(): void;
  roundFloat32?(value: number): number;
  /** For an uncommon tag that was just read: the value, if the tag starts an item of the dialect's own. */
  readMarked?(tag: number, depth: number, parent: ReadShape): { value: unknown } | undefined;
  /** Stands in for the reader's method of this name, which it may call. */
  readPayload?(type: number, size: number): unknown;
  /** Stands in for the reader's method of this name, which it may call. */
  buildMap?(keys: unknown[], values: unknown[]): unknown;
}
