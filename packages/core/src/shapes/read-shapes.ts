import type { Input } from "../bytes/input.ts";
import { assembler, type Builder, compiledMaker } from "./builders.ts";
import { objectFrom } from "./objects.ts";
import { Shape } from "./shape.ts";
import { MAX_KEYS, ShapeTree } from "./tree.ts";

/** Reads each value of a record in its place, with no list of values between. */
type RecordBuilder = (reader: object, depth: number, shape: ReadShape) => unknown;

/** A shape as a decoder knows it. */
export class ReadShape extends Shape {
  /** Only once an object has ended here. */
  builder: Builder | undefined = undefined;
  /** Only once many records have ended here, in a format that has them. */
  recordBuilder: RecordBuilder | undefined = undefined;
  recordCount = 0;
  /** Only on a root: how many keys the last object from here had, for formats that do not say beforehand. */
  lastCount = 0;

  /** If the next bytes spell a key that recently followed this shape, steps over them and returns its shape. */
  predict(input: Input): ReadShape | undefined {
    const { next } = this;
    if (next === undefined || next.skipKey(input)) return next;
    const { previousShape } = this;
    if (previousShape === undefined || !previousShape.skipKey(input)) return undefined;
    this.promote(previousShape);
    return previousShape;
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
}

/**
 * Sees a map's entries as they stood on the wire, which an object would merge or reorder, and returns what stands for
 * them, or `undefined` for the usual object. The arrays are only lent.
 */
export type EntryKeeper = (keys: readonly unknown[], values: readonly unknown[]) => unknown;

/** The decoding option that holds an `EntryKeeper`. */
export const KEEP_ENTRIES: unique symbol = /* @__PURE__ */ Symbol.for("binjson.keepEntries");

export type KeepsEntries = { [KEEP_ENTRIES]?: EntryKeeper };

export class ReadTree extends ShapeTree<ReadShape> {
  readonly keep: EntryKeeper | undefined;
  private readonly compile: boolean;

  constructor(compile: boolean, keep?: EntryKeeper, maxNodes?: number) {
    super(ReadShape, maxNodes);
    this.keep = keep;
    this.compile = compile;
  }

  /** The shape that an object under `parent` starts from. Pass 0 if the count of its keys is not known. */
  start(parent: ReadShape, count: number): ReadShape {
    const root = parent.inner ?? this.rootUnder(parent);
    return count > MAX_KEYS ? this.loosen(root) : root;
  }

  /** The shape that `key` leads to. */
  follow(shape: ReadShape, key: string): ReadShape {
    const { next } = shape;
    return next !== undefined && next.key === key ? next : this.find(shape, key);
  }

  /** Makes the object that has this shape's keys, all strings, and these values. */
  build(shape: ReadShape, values: unknown[]): Record<string, unknown> {
    const { builder } = shape;
    return builder === undefined ? this.buildFirst(shape, values) : builder(values);
  }

  private buildFirst(shape: ReadShape, values: unknown[]): Record<string, unknown> {
    const keys = shape.keys() as string[];
    const kept = this.keep?.(keys, values.slice(0, keys.length));
    if (kept !== undefined) return kept as Record<string, unknown>;
    if (shape.looseKeys !== undefined || !this.admit(1 + (keys.length >> 3))) return objectFrom(keys, values);
    shape.builder = this.compile ? compilingBuilder(shape, keys) : assembler(keys);
    return shape.builder(values);
  }
}

/** Compiling costs as much as assembling a few dozen objects. */
const COMPILE_AFTER = 8;

/** Assembles objects until the shape has recurred, then puts a compiled builder in its own place. */
function compilingBuilder(shape: ReadShape, keys: string[]): Builder {
  const assemble = assembler(keys);
  let uses = 0;
  return (values) => {
    if (++uses % COMPILE_AFTER === 0)
      shape.builder = compiledMaker<Builder>(keys, "v", (index) => `v[${index}]`) ?? shape.builder;
    return assemble(values);
  };
}

/** The shape for keys that are all known beforehand. */
export function shapeOf(tree: ReadTree, keys: readonly string[]): ReadShape {
  let shape = tree.start(tree.top, keys.length);
  for (const key of keys) shape = tree.follow(shape, key);
  return shape;
}
