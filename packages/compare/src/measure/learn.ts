import { commonTemplate, encode as encodeLeon, type Template, types } from "@binjson/leon";
import { encode as encodePson, trainDictionary } from "@binjson/pson";
import { binaryFormats, type FormatName, type Shared } from "./formats.ts";
import type { Sample } from "./sample.ts";

export interface Learnt {
  shared: Shared;
  /** Its size in the format's own plain encoding, from which the other side can restore it. */
  sharedBytes: number;
  /** Why a later message may not fit. */
  caveat?: string;
}

/** What a format needs both sides to hold, learnt from the first messages. */
export function learn(format: FormatName, sample: Sample): Learnt {
  const shares = format === "json" ? undefined : binaryFormats[format].shares;
  if (shares === "dictionary") {
    const dictionary = trainDictionary(sample.messages, { replacer: withoutBigint });
    return { shared: { dictionary }, sharedBytes: encodePson(dictionary).length };
  }
  if (shares === "template") {
    const narrowest = commonTemplate(sample.messages);
    const template = sample.isWhole ? narrowest : withAnyNumbers(narrowest);
    return { shared: { template }, sharedBytes: encodeLeon(template).length, caveat: caveatOf(sample) };
  }
  return { shared: {}, sharedBytes: 0 };
}

/** Ids and counters outgrow the width that the first messages suggest. */
function withAnyNumbers(template: Template): Template {
  if (typeof template === "number") return template <= types.DOUBLE ? types.DYNAMIC : template;
  if (typeof template !== "object") return template;
  if (Array.isArray(template)) return template.map(withAnyNumbers);
  return Object.fromEntries(Object.entries(template).map(([key, field]) => [key, withAnyNumbers(field)]));
}

function caveatOf({ isWhole, messages }: Sample): string | undefined {
  return isWhole ? undefined : `the template was learnt from messages 1 to ${messages.length}`;
}

/** Training looks only at strings, and must not stop at an integer that the format has no room for. */
function withoutBigint(_key: unknown, value: unknown): unknown {
  return typeof value === "bigint" ? 0 : value;
}
