import { detached } from "../text/detached.ts";
import { isArrayIndex } from "./objects.ts";
import type { Shape } from "./shape.ts";

/** An object with more keys than this is taken for a dictionary, whose keys will not recur. */
export const MAX_KEYS = 255;
export const MAX_KEY_LENGTH = 64;
const CAPACITY = 16_384;
/** A full tree starts afresh after this many misses for each node, so relearning is a small share of any workload. */
const MISSES_PER_NODE = 4;

/** The key sequences seen so far. It is a bounded cache: results never depend on what it holds. */
export abstract class ShapeTree<Node extends Shape> {
  /** Stands for the key above a message's root. */
  top: Node;
  /** One root for each name of a parent key: that predicts well, and stays small for recursive data. */
  private roots = new Map<string, Node>();
  private size = 0;
  private misses = 0;
  private readonly maxNodes: number;
  private readonly Node: new (
    parent?: Node,
    key?: string,
  ) => Node;

  constructor(Node: new (parent?: Node, key?: string) => Node, maxNodes = CAPACITY) {
    this.Node = Node;
    this.top = new Node();
    this.maxNodes = maxNodes;
  }

  /** For a key that the tree does not take. */
  leave(shape: Node, key: unknown): Node {
    const loose = shape.looseKeys === undefined ? this.loosen(shape) : shape;
    loose.looseKeys?.push(key);
    return loose;
  }

  protected find(shape: Node, key: string): Node {
    if (shape.looseKeys !== undefined) return this.leave(shape, key);
    const child =
      shape.previousShape?.key === key ? shape.previousShape : (shape.childShapes?.get(key) ?? this.grow(shape, key));
    if (child === undefined) return this.leave(shape, key);
    shape.promote(child);
    return child;
  }

  private grow(shape: Node, key: string): Node | undefined {
    if (shape.length >= MAX_KEYS || !isFieldName(key) || !this.admit(1)) return undefined;
    const child = new this.Node(shape, detached(key));
    // Most shapes have one child, and need no map.
    if (shape.next !== undefined) {
      shape.childShapes ??= new Map([[shape.next.key as string, shape.next]]);
      shape.childShapes.set(child.key as string, child);
    }
    return child;
  }

  protected rootUnder(parent: Node): Node {
    let root = parent.key === undefined ? undefined : this.roots.get(parent.key);
    if (root === undefined) {
      if (!this.admit(1)) return this.top;
      root = new this.Node();
      if (parent.key !== undefined) this.roots.set(parent.key, root);
    }
    parent.inner = root;
    return root;
  }

  protected loosen(shape: Node): Node {
    let root = shape;
    while (root.parent !== undefined) root = root.parent;
    const loose = new this.Node();
    loose.looseKeys = shape.keys();
    // A dictionary's values tend to be alike, so they share one root.
    loose.inner = root.inner ?? this.rootUnder(root);
    return loose;
  }

  /** Whether there is room for something that weighs as much as `cost` shapes. If so, it is now counted. */
  admit(cost: number): boolean {
    if (this.size + cost <= this.maxNodes) {
      this.size += cost;
      return true;
    }
    if (++this.misses > this.maxNodes * MISSES_PER_NODE && this.size > 0) {
      this.top = new this.Node();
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
