import {
  asBuffer,
  type Container,
  objectFrom,
  type ReadShape,
  readVarintLength,
  readWhole,
  unzigzag,
} from "@binjson/core/internal";
import { Reader } from "../decoder.ts";
import type { DecodeOptions } from "../options.ts";
import { consume, type Queue, unread } from "../queue/queues.ts";
import { isSigned, Tag, widthOf } from "../tags.ts";
import { readToken } from "../tokens.ts";
import { type Layout, Untagged } from "./layout.ts";

/** The original gives an integer as a string from this many bytes on. */
const DIGITS_FROM = 5;

/** Reads or skips values whose type the caller knows. What carries a type id goes to the recursion of `decode`. */
export class TypedReader extends Reader {
  private readonly givesDigits: boolean;
  private layout: Layout = undefined as never;
  private skips = false;

  constructor(options: DecodeOptions) {
    super({ ...options, reviver: undefined });
    this.givesDigits = options.int64 === undefined;
  }

  /** Takes a whole value from the queue, or takes nothing. */
  readFrom(queue: Queue, layout: Layout): unknown {
    const value = this.walk(queue, layout, false);
    consume(queue, this.input.origin + this.input.offset);
    return value;
  }

  skipIn(queue: Queue, layout: Layout): number {
    this.walk(queue, layout, true);
    return queue.skip(this.input.origin + this.input.offset);
  }

  private walk(queue: Queue, layout: Layout, skips: boolean): unknown {
    const { input } = this;
    const { bytes, head, tail } = unread(queue);
    if (input.source !== bytes) input.open(bytes);
    input.confine(head, tail);
    input.origin = -head;
    this.text.forget();
    this.layout = layout;
    this.skips = skips;
    return readWhole(this);
  }

  override readMessage(): unknown {
    return this.readTyped(this.layout, 0, this.shapes.top);
  }

  private readTyped(layout: Layout | undefined, depth: number, parent: ReadShape): unknown {
    if (layout === undefined) return this.skips ? this.skipItem(undefined, depth) : this.readValue(depth, parent);
    if (layout.fields) return this.readRecord(layout.fields, depth, parent);
    const { kind } = layout;
    if (isSigned(kind as Tag) || (kind & 0x0f) === Tag.UInt) return this.readTypedInteger(kind as Tag);
    if (kind > 0 && kind < Tag.Bytes) return this.readBody(kind, depth, parent);
    const length = layout.length ?? readVarintLength(this.input);
    if (kind === Tag.Array) return this.readTypedItems(length, layout, depth, parent);
    if (kind === Tag.Object) return this.readTypedFields(length, layout, depth, parent);
    if (kind === Untagged.Map) return this.readMap(length, layout, depth, parent);
    if (this.skips) return this.input.take(length);
    return kind === Tag.String ? this.text.read(length) : this.readBinary(length);
  }

  private readTypedInteger(tag: Tag): unknown {
    if (!this.givesDigits) return this.readInteger(tag);
    const start = this.input.offset;
    const unsigned = this.readUnsigned(widthOf(tag));
    const value = isSigned(tag) ? unzigzag(unsigned) : unsigned;
    return this.input.offset - start < DIGITS_FROM ? value : String(value);
  }

  override readBinary(size: number): Uint8Array {
    return asBuffer(super.readBinary(size));
  }

  private readTypedItems(count: number, { value }: Layout, depth: number, parent: ReadShape): unknown[] {
    if (value === undefined && !this.skips) return this.readArray(count, depth, parent);
    this.limits.checkDepth(depth);
    this.limits.checkArray(count);
    const array: unknown[] = [];
    for (let index = 0; index < count; index++) {
      const item = this.readPart(value, depth, parent);
      if (!this.skips) array.push(item);
    }
    return array;
  }

  private readTypedFields(count: number, { value }: Layout, depth: number, parent: ReadShape): unknown {
    const { input, shapes, skips } = this;
    if (value === undefined && !skips) return this.readObject(count, depth, parent);
    this.limits.enterMap(count, depth);
    const values: unknown[] = [];
    let shape = shapes.start(parent, count);
    for (let index = 0; index < count; index++) {
      if (skips) input.take(readVarintLength(input));
      else shape = shape.predict(input) ?? this.readKey(shape);
      const item = this.readPart(value, depth, shape);
      if (!skips) values.push(item);
    }
    return shapes.build(shape, values);
  }

  private readMap(count: number, { key, value }: Layout, depth: number, parent: ReadShape): Map<unknown, unknown> {
    this.limits.checkDepth(depth);
    this.limits.checkMap(count);
    const entries: [unknown, unknown][] = [];
    for (let index = 0; index < count; index++) {
      const name = this.readPart(key, depth, parent);
      const item = this.readPart(value, depth, parent);
      if (!this.skips) entries.push([name, item]);
    }
    this.limits.collisions.checkMap(entries.map(([name]) => name));
    return new Map(entries);
  }

  private readRecord(fields: Map<string, Layout>, depth: number, parent: ReadShape): unknown {
    this.limits.checkDepth(depth);
    const values = [...fields.values()].map((field) => this.readPart(field, depth, parent));
    return objectFrom([...fields.keys()], values);
  }

  /** A part with a fixed length of 0 takes no bytes, so the input's size does not bound how many there are. */
  private readPart(layout: Layout | undefined, depth: number, parent: ReadShape): unknown {
    const start = this.input.offset;
    const part = this.readTyped(layout, depth + 1, parent);
    if (this.input.offset === start) this.limits.claimEmpty(1);
    return part;
  }

  private skipItem(outer: Container | undefined, depth: number): void {
    const token = readToken(this, outer);
    this.input.take(token.size ?? 0);
    if (token.count === undefined) return;
    this.limits.checkDepth(depth);
    const items = token.kind === "map" ? 2 * token.count : token.count;
    for (let index = 0; index < items; index++) this.skipItem({ token, index }, depth + 1);
  }
}
