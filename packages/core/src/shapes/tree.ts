import { detached } from "../text/text-reader.ts";
import { assembler, type Builder, compiledMaker } from "./builders.ts";
import { isArrayIndex, objectFrom } from "./objects.ts";
import { Shape } from "./shape.ts";

/** An object with more keys than this is taken for a dictionary, whose keys will not recur. */
const MAX_KEYS = 255;
export const MAX_KEY_LENGTH = 64;
const CAPACITY = 16_384;
/** A full tree starts afresh after this many misses for each node, so relearning is a small share of any workload. */
const MISSES_PER_NODE = 4;

/**
 * Sees a map's entries as they stood on the wire, which an object would merge or reorder, and returns what stands for
 * them, or `undefined` for the usual object. The arrays are only lent.
 */
export type EntryKeeper = (keys: readonly unknown[], values: readonly unknown[]) => unknown;

/** The decoding option that holds an `EntryKeeper`. */
export const KEEP_ENTRIES: unique symbol = /* @__PURE__ */ Symbol.for("binjson.keepEntries");

/** The key sequences seen so far. It is a bounded cache: results never depend on what it holds. */
export class ShapeTree {
  /** Stands for the key above a message's root. */
  top: Shape = new Shape();
  /** One root for each name of a parent key: that predicts well, and stays small for recursive data. */
  private roots = new Map<string, Shape>();
  private size = 0;
  private misses = 0;
  private readonly capacity: number;
  private readonly compile: boolean;
  readonly keep: EntryKeeper | undefined;

  constructor({ capacity = CAPACITY, compile = false } = {}, keep?: EntryKeeper) {
    this.keep = keep;
    this.capacity = capacity;
    this.compile = compile;
  }

  /** The shape that an object under `parent` starts from. Pass 0 if the count of its keys is not known. */
  start(parent: Shape, count: number): Shape {
    const root = parent.inner ?? this.rootUnder(parent);
    return count > MAX_KEYS ? this.loosen(root) : root;
  }

  /**
   * Like `start`, for an encoder. Index-like keys come first, and are strings made anew each time: if `step` ever
   * compared one, the engine would from then on compare all keys by content, and not by identity.
   */
  startFor(parent: Shape, keys: readonly string[]): Shape {
    const root = parent.inner ?? this.rootUnder(parent);
    return keys.length > MAX_KEYS || (keys.length > 0 && isArrayIndex(keys[0])) ? this.loosen(root) : root;
  }

  /** Like `follow`, for an encoder, which needs no list of a loose shape's keys. */
  step(shape: Shape, key: string): Shape {
    const { next } = shape;
    if (next !== undefined && next.key === key) return next;
    return shape.looseKeys === undefined ? this.find(shape, key) : shape;
  }

  /** The shape that `key` leads to. */
  follow(shape: Shape, key: string): Shape {
    const { next } = shape;
    return next !== undefined && next.key === key ? next : this.find(shape, key);
  }

  /** The shape for keys that are all known beforehand. */
  shapeOf(keys: readonly string[]): Shape {
    let shape = this.start(this.top, keys.length);
    for (const key of keys) shape = this.follow(shape, key);
    return shape;
  }

  /** Like `follow`, for a key that the tree does not take. */
  leave(shape: Shape, key: unknown): Shape {
    const loose = shape.looseKeys === undefined ? this.loosen(shape) : shape;
    loose.looseKeys?.push(key);
    return loose;
  }

  /** Makes the object that has this shape's keys, all strings, and these values. */
  build(shape: Shape, values: unknown[]): Record<string, unknown> {
    const { builder } = shape;
    return builder === undefined ? this.buildFirst(shape, values) : builder(values);
  }

  private buildFirst(shape: Shape, values: unknown[]): Record<string, unknown> {
    const keys = shape.keys() as string[];
    const kept = this.keep?.(keys, values.slice(0, keys.length));
    if (kept !== undefined) return kept as Record<string, unknown>;
    if (shape.looseKeys !== undefined || !this.admit(1 + (keys.length >> 3))) return objectFrom(keys, values);
    shape.builder = this.compile ? compilingBuilder(shape, keys) : assembler(keys);
    return shape.builder(values);
  }

  private find(shape: Shape, key: string): Shape {
    if (shape.looseKeys !== undefined) return this.leave(shape, key);
    const child = shape.previous?.key === key ? shape.previous : (shape.children?.get(key) ?? this.grow(shape, key));
    if (child === undefined) return this.leave(shape, key);
    shape.promote(child);
    return child;
  }

  private grow(shape: Shape, key: string): Shape | undefined {
    if (shape.length >= MAX_KEYS || !isFieldName(key) || !this.admit(1)) return undefined;
    const child = new Shape(shape, detached(key));
    // Most shapes have one child, and need no map.
    if (shape.next !== undefined) {
      shape.children ??= new Map([[shape.next.key as string, shape.next]]);
      shape.children.set(child.key as string, child);
    }
    return child;
  }

  private rootUnder(parent: Shape): Shape {
    let root = parent.key === undefined ? undefined : this.roots.get(parent.key);
    if (root === undefined) {
      if (!this.admit(1)) return this.top;
      root = new Shape();
      if (parent.key !== undefined) this.roots.set(parent.key, root);
    }
    parent.inner = root;
    return root;
  }

  private loosen(shape: Shape): Shape {
    let root = shape;
    while (root.parent !== undefined) root = root.parent;
    const loose = new Shape();
    loose.looseKeys = shape.keys();
    // A dictionary's values tend to be alike, so they share one root.
    loose.inner = root.inner ?? this.rootUnder(root);
    return loose;
  }

  /** Whether there is room for something that weighs as much as `cost` shapes. If so, it is now counted. */
  admit(cost: number): boolean {
    if (this.size + cost <= this.capacity) {
      this.size += cost;
      return true;
    }
    if (++this.misses > this.capacity * MISSES_PER_NODE && this.size > 0) {
      this.top = new Shape();
      this.roots = new Map();
      this.size = this.misses = 0;
    }
    return false;
  }
}

/**
 * U+FFFD may stand for bytes that were not UTF-8, which a stricter decoder must not find predicted. A lone surrogate
 * becomes one, and an encoder looks for keys that it makes alike only in a loose shape.
 */
function isFieldName(key: string): boolean {
  return (
    key.length <= MAX_KEY_LENGTH && key !== "__proto__" && !isArrayIndex(key) && !/[\ufffd\ud800-\udfff]/u.test(key)
  );
}

/** Compiling costs as much as assembling a few dozen objects. */
const COMPILE_AFTER = 8;

/** Assembles objects until the shape has recurred, then puts a compiled builder in its own place. */
function compilingBuilder(shape: Shape, keys: string[]): Builder {
  const assemble = assembler(keys);
  let uses = 0;
  return (values) => {
    if (++uses % COMPILE_AFTER === 0)
      shape.builder = compiledMaker<Builder>(keys, "v", (index) => `v[${index}]`) ?? shape.builder;
    return assemble(values);
  };
}
