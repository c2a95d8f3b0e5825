import { MAX_HASHED_LENGTH } from "@binjson/core/internal";

type Node<Value> = Leaf<Value> | Fork<Value>;

interface Leaf<Value> {
  readonly text: string;
  value: Value;
}

/** Tells strings apart by their character at one position. */
interface Fork<Value> {
  readonly position: number;
  readonly branches: Map<number, Node<Value>>;
}

/**
 * A `Map` from strings that stays quick for long ones. V8 hashes those by their length alone, and so compares each with
 * all others of that length. Here they stand in a tree that forks where they differ, and each is compared with one.
 */
export class TextMap<Value> {
  private readonly short = new Map<string, Value>();
  /** A tree for each length. */
  private long: Map<number, Node<Value>> | undefined = undefined;

  get(text: string): Value | undefined {
    if (text.length <= MAX_HASHED_LENGTH) return this.short.get(text);
    const { branches, branch } = this.placeOf(text);
    const leaf = branches.get(branch) as Leaf<Value> | undefined;
    return leaf?.text === text ? leaf.value : undefined;
  }

  set(text: string, value: Value): void {
    if (text.length <= MAX_HASHED_LENGTH) this.short.set(text, value);
    else this.setLong({ text, value });
  }

  private setLong(leaf: Leaf<Value>): void {
    const { branches, branch } = this.placeOf(leaf.text);
    const rival = branches.get(branch) as Leaf<Value> | undefined;
    branches.set(branch, rival === undefined || rival.text === leaf.text ? leaf : forkBetween(rival, leaf));
  }

  /** Follows the forks to the branch that is empty, or holds the only string that could be this one. */
  private placeOf(text: string): { branches: Map<number, Node<Value>>; branch: number } {
    this.long ??= new Map();
    let branches = this.long;
    let branch = text.length;
    for (let node = branches.get(branch); node && "position" in node; node = branches.get(branch)) {
      branches = node.branches;
      branch = text.charCodeAt(node.position);
    }
    return { branches, branch };
  }
}

function forkBetween<Value>(first: Leaf<Value>, second: Leaf<Value>): Fork<Value> {
  let position = 0;
  while (first.text.charCodeAt(position) === second.text.charCodeAt(position)) position++;
  return { position, branches: new Map([first, second].map((leaf) => [leaf.text.charCodeAt(position), leaf])) };
}
