import type { Input } from "../bytes/input.ts";
import type { Output } from "../bytes/output.ts";
import type { Rows, RowWriter } from "../encode/rows.ts";
import type { Builder } from "./builders.ts";

const NO_WORDS: number[] = [];

/**
 * A sequence of keys that objects have started with. It holds its last key's bytes and the key that came next last
 * time, so that an encoder copies keys and a decoder compares them, a word at a time, with no string work.
 *
 * A loose shape stands outside the tree. It serves one object whose keys are data, and only lists them.
 */
export class Shape {
  readonly parent: Shape | undefined;
  readonly key: string | undefined;
  /** How many keys lead here. */
  readonly length: number;
  /** The child used last, and the one before it. */
  next: Shape | undefined = undefined;
  previous: Shape | undefined = undefined;
  children: Map<string, Shape> | undefined = undefined;
  /** The root for objects that stand under this key. */
  inner: Shape | undefined = undefined;
  /** Only on a loose shape. */
  looseKeys: unknown[] | undefined = undefined;
  /** Only once an object has ended here. */
  builder: Builder | undefined = undefined;
  /** Only once the rows of a table have ended here. */
  rowWriter: RowWriter | undefined = undefined;
  /** What the format remembers about objects that end here. */
  note: unknown = undefined;

  /** Only on a root: how many keys the last object from here had, for formats that do not say beforehand. */
  lastCount = 0;
  /** Only on a root that an encoder has used. */
  rows: Rows | undefined = undefined;

  /** The size of the key on the wire, or 0 while that is not known. */
  size = 0;
  // Two words from each end, which overlap in a short key, so that only keys past 16 bytes need a loop.
  private head = 0;
  private headMask = 0;
  private afterHead = 0;
  private middle = NO_WORDS;
  private beforeTail = 0;
  private tail = 0;

  constructor(parent?: Shape, key?: string) {
    this.parent = parent;
    this.key = key;
    this.length = parent === undefined ? 0 : parent.length + 1;
  }

  /** Remembers the bytes that spell this shape's last key. */
  spell(view: DataView, start: number, end: number): void {
    if (this.looseKeys !== undefined) return;
    const size = end - start;
    let head = 0;
    for (let at = Math.min(end, start + 4) - 1; at >= start; at--) head = (head << 8) | view.getUint8(at);
    // Two spellings of one key can differ only in their header.
    if (size === this.size && head === this.head) return;
    this.size = size;
    this.head = head;
    this.headMask = size < 4 ? (1 << (8 * size)) - 1 : -1;
    this.tail = size > 4 ? view.getInt32(end - 4, true) : 0;
    this.afterHead = size > 8 ? view.getInt32(start + 4, true) : this.tail >> (8 * (8 - size));
    this.beforeTail = size > 8 ? view.getInt32(end - 8, true) : 0;
    this.middle = size > 16 ? [] : NO_WORDS;
    for (let at = start + 8; at < end - 8; at += 4) this.middle.push(view.getInt32(at, true));
  }

  /** If the next bytes spell a key that recently followed this shape, steps over them and returns its shape. */
  predict(input: Input): Shape | undefined {
    const { next } = this;
    if (next === undefined || next.skipKey(input)) return next;
    const { previous } = this;
    if (previous === undefined || !previous.skipKey(input)) return undefined;
    this.promote(previous);
    return previous;
  }

  promote(child: Shape): void {
    this.previous = this.next;
    this.next = child;
  }

  private skipKey(input: Input): boolean {
    const { size } = this;
    const { view, offset: start } = input;
    const end = start + size;
    if (size > 4) {
      if (end > input.end) return false;
      if (view.getInt32(start, true) !== this.head || view.getInt32(end - 4, true) !== this.tail) return false;
      if (size > 8) {
        if (view.getInt32(start + 4, true) !== this.afterHead) return false;
        if (view.getInt32(end - 8, true) !== this.beforeTail) return false;
        for (let at = start + 8, word = 0; at < end - 8; at += 4) {
          if (view.getInt32(at, true) !== this.middle[word++]) return false;
        }
      }
    } else if (size === 0 || start + 4 > input.end || (view.getInt32(start, true) & this.headMask) !== this.head) {
      return false;
    }
    input.offset = end;
    return true;
  }

  /** Writes the bytes that `spell` remembered. */
  writeKey(output: Output): void {
    const { size } = this;
    const start = output.reserve(size + 8);
    const end = start + size;
    const { view } = output;
    view.setInt32(start, this.head, true);
    // Writing past a short key costs less than a branch, and the next item covers it.
    view.setInt32(start + 4, this.afterHead, true);
    if (size > 8) {
      view.setInt32(end - 8, this.beforeTail, true);
      view.setInt32(end - 4, this.tail, true);
      for (let at = start + 8, word = 0; at < end - 8; at += 4) view.setInt32(at, this.middle[word++], true);
    }
    output.offset = end;
  }

  /** The keys so far. Only a loose shape may have some that are not strings. */
  keys(): unknown[] {
    if (this.looseKeys !== undefined) return this.looseKeys;
    const keys = new Array<unknown>(this.length);
    for (let shape: Shape = this; shape.parent !== undefined; shape = shape.parent) keys[shape.length - 1] = shape.key;
    return keys;
  }
}
