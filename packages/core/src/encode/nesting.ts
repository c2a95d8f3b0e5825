import { Refusal } from "../base/refusal.ts";

/** Most values never get this deep, and pay one comparison a container. */
const WATCH_FROM = 8;

/** Stops values that nest too deeply or contain themselves. */
export class Nesting {
  readonly maxDepth: number;
  private readonly watchFrom: number;
  private ancestors: object[] = [];

  constructor(maxDepth: number) {
    this.maxDepth = maxDepth;
    this.watchFrom = Math.min(maxDepth, WATCH_FROM);
  }

  /** To be called for each container. The root is at depth 0. */
  enter(container: object, depth: number): void {
    if (depth >= this.watchFrom) this.watch(container, depth);
  }

  private watch(container: object, depth: number): void {
    if (depth >= this.maxDepth) {
      throw new Refusal("depth", `more than ${this.maxDepth} levels of nesting`, "raise maxDepth");
    }
    // Floyd's test finds a cycle within a few turns, long before it could fill the memory with copies.
    const level = depth - this.watchFrom;
    if (level > 0 && this.ancestors[level >> 1] === container) throw Refusal.cycle();
    this.ancestors[level] = container;
  }

  release(): void {
    if (this.ancestors.length > 0) this.ancestors = [];
  }
}
