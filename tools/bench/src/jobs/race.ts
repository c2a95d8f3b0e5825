import type { Document } from "@binjson/corpus";
import { dequal } from "dequal";
import { type Contender, hasBuffer, load } from "../contenders.ts";
import { interleave, runsOf, sink } from "../timing.ts";

export const DIRECTIONS = ["encode", "decode"] as const;
export type Direction = (typeof DIRECTIONS)[number];

/** By contender, the milliseconds of each run. One that cannot bring the document back unchanged is absent. */
export type Times = Record<string, Record<Direction, number[]>>;
/** By document. */
export type Race = Record<string, Times>;

/** Who races, and for how long in each round. `baseline` is the URL of the contender of that name. */
export interface Entry {
  names: string[];
  milliseconds: number;
  baseline?: string;
}

function checkedBytes({ encode, decode }: Contender, messages: unknown[]): Uint8Array[] | undefined {
  try {
    // Copied at once, since some encoders reuse the memory that they return.
    const encoded = messages.map((message) => (hasBuffer ? Buffer.from(encode(message)) : encode(message).slice()));
    return encoded.every((bytes, index) => dequal(decode(bytes), messages[index])) ? encoded : undefined;
  } catch {
    return undefined;
  }
}

/** Checks each contender's round trip, then times those that passed. */
export function timeDocument(contenders: Contender[], messages: unknown[], milliseconds: number): Times {
  const admitted = contenders.flatMap((contender) => {
    const encoded = checkedBytes(contender, messages);
    return encoded ? { ...contender, encoded } : [];
  });
  const encodes = admitted.map(({ encode }) => () => {
    for (const message of messages) sink.last = encode(message);
  });
  const decodes = admitted.map(({ decode, encoded }) => () => {
    for (const bytes of encoded) sink.last = decode(bytes);
  });
  const [encode, decode] = [encodes, decodes].map((passes) => interleave(passes, milliseconds).map(runsOf));
  return Object.fromEntries(
    admitted.map(({ name }, index) => [name, { encode: encode[index], decode: decode[index] }]),
  );
}

export async function raceOn(documents: Document[], { names, milliseconds, baseline }: Entry): Promise<Race> {
  const factories = await Promise.all(names.map((name) => load(name, baseline)));
  const entries = documents.map(({ name, messages }) => {
    const contenders = factories.map((create) => create(messages.length > 1));
    return [name, timeDocument(contenders, messages, milliseconds)];
  });
  return Object.fromEntries(entries);
}
