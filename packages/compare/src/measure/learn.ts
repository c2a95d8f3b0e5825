import { encode as encodePson, trainDictionary } from "@binjson/pson";
import { binaryFormats, type FormatName, type Shared } from "./formats.ts";
import type { Sample } from "./sample.ts";

export interface Learnt {
  shared: Shared;
  /** Its size in the format's own plain encoding, from which the other side can restore it. */
  sharedBytes: number;
}

/** What a format needs both sides to hold, learnt from the first messages. */
export function learn(format: FormatName, sample: Sample): Learnt {
  const shares = format === "json" ? undefined : binaryFormats[format].shares;
  if (shares === "dictionary") {
    const dictionary = trainDictionary(sample.messages, { replacer: withoutBigint });
    return { shared: { dictionary }, sharedBytes: encodePson(dictionary).length };
  }
  return { shared: {}, sharedBytes: 0 };
}

/** Training looks only at strings, and must not stop at an integer that the format has no room for. */
function withoutBigint(_key: unknown, value: unknown): unknown {
  return typeof value === "bigint" ? 0 : value;
}
