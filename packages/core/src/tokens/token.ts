import type { Input } from "../bytes/input.ts";

/**
 * A `record` is a map whose keys do not stand beside its values, and a `group` is structure that is no value, such as a
 * table. An `entry` is a string that joins a table, to which a `reference` points.
 */
export type TokenKind =
  "scalar" | "string" | "entry" | "reference" | "binary" | "array" | "map" | "record" | "group" | "end" | "padding";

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
 */
export type Tokenizer = (input: Input, parent: Container | undefined) => Token;

/** The size of a string that ends with a zero byte. */
export const UNTIL_ZERO = -1;

/** All tokens have one shape, which keeps the walker monomorphic. */
function token(kind: TokenKind, type: string, { count, size, context, value, read, keys }: Partial<Token>): Token {
  return { kind, type, count, size, context, value, read, keys };
}

export const Token = {
  scalar: (type: string, value: unknown): Token => token("scalar", type, { value }),
  fixed: (type: string, size: number, read: Token["read"]): Token => token("scalar", type, { size, read }),
  string: (type: string, size: number, read?: Token["read"]): Token => token("string", type, { size, read }),
  entry: (type: string, size: number, index: number, read?: Token["read"]): Token =>
    token("entry", type, { size, value: index, read }),
  /** `known` is the string, if it was in the table before the first token. */
  reference: (type: string, index: number, known?: string): Token =>
    token("reference", type, { value: index, context: known }),
  binary: (type: string, size: number): Token => token("binary", type, { size }),
  array: (type: string, extent: Extent = {}): Token => token("array", type, extent),
  map: (type: string, extent: Extent = {}): Token => token("map", type, extent),
  record: (type: string, keys: NonNullable<Token["keys"]>, context?: unknown): Token =>
    token("record", type, { count: keys.length, keys, context }),
  group: (type: string, count: number, context?: unknown): Token => token("group", type, { count, context }),
  end: (type: string): Token => token("end", type, {}),
  padding: (type: string): Token => token("padding", type, {}),
};

export function isContainer({ kind }: Token): boolean {
  return kind === "array" || kind === "map" || kind === "record" || kind === "group";
}

/** Whether only an `end` token closes the container. */
export function isDelimited({ count, size }: Token): boolean {
  return count === undefined && size === undefined;
}

export function isAtKey(parent: Container | undefined): boolean {
  return parent?.token.kind === "map" && parent.index % 2 === 0;
}
