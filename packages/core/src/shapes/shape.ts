const NO_WORDS: number[] = [];

/**
 * A sequence of keys that objects have started with. It holds its last key's bytes and the key that came next last
 * time, so that an encoder copies keys and a decoder compares them, a word at a time, with no string work.
 *
 * A loose shape stands outside the tree. It serves one object whose keys are data, and only lists them.
 */
export abstract class Shape {
  readonly parent: this | undefined;
  readonly key: string | undefined;
  /** How many keys lead here. */
  readonly length: number;
  /** The child used last, and the one before it. */
  next: this | undefined = undefined;
  previousShape: this | undefined = undefined;
  childShapes: Map<string, this> | undefined = undefined;
  /** The root for objects that stand under this key. */
  inner: this | undefined = undefined;
  /** Only on a loose shape. */
  looseKeys: unknown[] | undefined = undefined;
  /** The size of the key on the wire, or 0 while that is not known. */
  size = 0;
  // Two words from each end, which overlap in a short key, so that only keys past 16 bytes need a loop.
  protected head = 0;
  protected headMask = 0;
  protected afterHead = 0;
  protected middle = NO_WORDS;
  protected beforeTail = 0;
  protected tail = 0;

  constructor(parent?: Shape, key?: string) {
    this.parent = parent as this;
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

  promote(child: this): void {
    this.previousShape = this.next;
    this.next = child;
  }

  /** The keys so far. Only a loose shape may have some that are not strings. */
  keys(): unknown[] {
    if (this.looseKeys !== undefined) return this.looseKeys;
    const keys = new Array<unknown>(this.length);
    for (let shape: Shape = this; shape.parent !== undefined; shape = shape.parent) keys[shape.length - 1] = shape.key;
    return keys;
  }
}
