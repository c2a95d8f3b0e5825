import type { TokenKind } from "../base/wire-item.ts";
import type { Input } from "../bytes/input.ts";

/** How far a container reaches. With neither a count nor a size, an `end` token closes it. */
export interface Extent {
  /** Its items, or for a map its entries. */
  count?: number;
  /** The bytes of its body. */
  size?: number;
  /** What the tokenizer must know to read the items, such as their type. Without it, each item takes a byte or more. */
  context?: unknown;
}

/** What one item's header says. */
export interface Token extends Extent {
  kind: TokenKind;
  /** The format's own word for the item. */
  type: string;
  /** The value that the header holds, or the index of an entry or a reference. */
  value?: unknown;
  /** Reads the value from the `size` bytes after the header. */
  read?: (input: Input) => unknown;
  /** A record's keys, or for each the index of an entry. */
  keys?: readonly (string | number)[];
}

/** A container whose items are being read. */
export interface Container {
  readonly token: Token;
  /** How many of its items are done. In a map, keys are even and values odd. */
  readonly index: number;
}

/**
 * Reads one header at the input's offset; `parent` is absent at the root. When the input ends inside the header, it is
 * called again later, so it must change its own state only after its last read.
 *
 * A stream remembers what short headers did. So in an array, a map or a record whose context is absent or a number, a
 * token's reach must follow from its header's bytes (and one more, for a delimited container), until the next group.
 */
export type Tokenizer = (input: Input, parent: Container | undefined) => Token;

/** The size of a string that ends with a zero byte. */
export const UNTIL_ZERO = -1;

/** All tokens have one shape, which keeps the walker monomorphic. */
function item(kind: TokenKind, type: string, size?: number, value?: unknown, read?: Token["read"]): Token {
  return { kind, type, count: undefined, size, context: undefined, value, read, keys: undefined };
}

function container(kind: TokenKind, type: string, count?: number, context?: unknown, size?: number): Token {
  const token = item(kind, type, size);
  token.count = count;
  token.context = context;
  return token;
}

export const Token = {
  scalar: (type: string, value: unknown): Token => item("scalar", type, undefined, value),
  fixed: (type: string, size: number, read: Token["read"]): Token => item("scalar", type, size, undefined, read),
  string: (type: string, size: number, read?: Token["read"]): Token => item("string", type, size, undefined, read),
  entry: (type: string, size: number, index: number, read?: Token["read"]): Token =>
    item("entry", type, size, index, read),
  /** `known` is the string, if it was in the table before the first token. */
  reference(type: string, index: number, known?: string): Token {
    const token = item("reference", type, undefined, index);
    token.context = known;
    return token;
  },
  binary: (type: string, size: number): Token => item("binary", type, size),
  array: (type: string, { count, context, size }: Extent = {}): Token => container("array", type, count, context, size),
  map: (type: string, { count, context, size }: Extent = {}): Token => container("map", type, count, context, size),
  record(type: string, keys: NonNullable<Token["keys"]>, context?: unknown): Token {
    const token = container("record", type, keys.length, context);
    token.keys = keys;
    return token;
  },
  group: (type: string, count: number, context?: unknown): Token => container("group", type, count, context),
  end: (type: string): Token => item("end", type),
  padding: (type: string): Token => item("padding", type),
};

export function isContainer({ kind }: Token): boolean {
  return kind === "array" || kind === "map" || kind === "record" || kind === "group";
}

/** Whether only an `end` token closes the container. */
export function isDelimited({ count, size }: Token): boolean {
  return count === undefined && size === undefined;
}

/** Stands for the items of a container that has no count. It is even, as a map's are. */
export const UNCOUNTED = -2;

/** A container's items, where a map's keys and values count apart. */
export function itemsIn({ kind, count }: Token): number {
  return count === undefined ? UNCOUNTED : count * (kind === "map" ? 2 : 1);
}

export function isAtKey(parent: Container | undefined): boolean {
  return parent?.token.kind === "map" && parent.index % 2 === 0;
}
