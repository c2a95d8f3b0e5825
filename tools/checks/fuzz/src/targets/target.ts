import type { ByteSource, Codec } from "@binjson/core";
import type { Arbitrary } from "fast-check";
import type { Outcome } from "../outcome.ts";

export interface Target {
  /** The format, then after a slash the dialect or mode. */
  name: string;
  /** A `Codec`, or as much of one as the reader has. */
  codec: Partial<Pick<Codec<object, object>, "inspect" | "createStreamDecoder">> & {
    createEncoder(options?: object): { encode(value: unknown): Uint8Array };
    decode(input: Uint8Array, options: object): unknown;
    decodeMulti(input: Uint8Array, options: object): Iterable<unknown>;
  };
  /** For both directions. Made anew for each input, since options may hold state. */
  options?: () => object;
  /** The values to start from, if not any will do. */
  values?: Arbitrary<unknown>;
  decodeArrayStream?: (source: ByteSource, options: object) => AsyncIterable<unknown>;
  /** Another way to read the input. It gets what `decode` and `decodeMulti` gave, and throws if it disagrees. */
  crossCheck?: (input: Uint8Array, outcomes: { single: Outcome; whole: Outcome }, options: object) => void;
}

/** A target for each mode of one codec. */
export function modes(name: string, base: Omit<Target, "name">, options: Record<string, () => object>): Target[] {
  return Object.entries(options).map(([mode, options]) => ({ ...base, name: `${name}/${mode}`, options }));
}

export const lenient = (): object => ({ invalidUtf8: "bytes", int64: "string", zeroCopy: true });
export const limited = (): object => ({
  maxStrLength: 300,
  maxArrayLength: 9,
  maxMapLength: 3,
  maxBinLength: 9,
  maxEmptyItems: 9,
});
