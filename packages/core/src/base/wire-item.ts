/**
 * A `record` is a map whose keys do not stand beside its values, and a `group` is structure that is no value, such as a
 * table. An `entry` is a string that joins a table, to which a `reference` points.
 */
export type TokenKind =
  "scalar" | "string" | "entry" | "reference" | "binary" | "array" | "map" | "record" | "group" | "end" | "padding";

/** One piece of a message, as it stands on the wire. */
export interface WireItem {
  offset: number;
  /** The bytes that it takes. For a container that is the header alone, and its items follow. */
  size: number;
  /** In a format whose items do not end at whole bytes: the bits that it takes, with their fraction. */
  bits?: number;
  /** How many containers are open around it. */
  depth: number;
  kind: TokenKind;
  /** The format's own word for it, such as `fixstr`. */
  type: string;
  /** What a scalar, string, entry or binary holds, or the string that a reference points to if that is known. */
  value?: unknown;
  /** The place of an entry in its table, or the place that a reference points to. */
  index?: number;
  /** The items or entries that a container declares. */
  count?: number;
  /** The bytes that a container declares for its body. */
  bodySize?: number;
  /** Whether it is the key of a map's entry. */
  isKey: boolean;
  /** In a record: the key that it is the value of. */
  field?: string;
}
