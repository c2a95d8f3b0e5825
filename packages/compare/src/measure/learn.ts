import { commonTemplate, encode as encodeLeon, type Template, types } from "@binjson/leon";
import { encode as encodePson, trainDictionary } from "@binjson/pson";
import { type ComparedName, rowOf, type Shared } from "./formats.ts";
import type { Head } from "./head.ts";
import { scrambled } from "./scrambled.ts";

export interface Learnt {
  shared: Shared;
  /** Its size in the format's own plain encoding, from which the other side can restore it. */
  sharedBytes: number;
  /** The first messages that it was not learnt from. */
  heldOut: unknown[];
  /** Why another message may not fit. */
  caveat?: string;
}

/** With fewer messages, none can be spared. */
const HOLD_OUT_FROM = 20;

/** What a format needs both sides to hold, learnt from the first messages but for a fifth of them. */
export function learn(format: ComparedName, { messages, isWhole }: Head): Learnt {
  const shares = rowOf(format)?.shares;
  if (shares === undefined) return { shared: {}, sharedBytes: 0, heldOut: [] };
  const isHeldOut = (index: number): boolean => messages.length >= HOLD_OUT_FROM && scrambled(index + 1) % 5 === 0;
  const heldOut = messages.filter((_, index) => isHeldOut(index));
  const training = messages.filter((_, index) => !isHeldOut(index));
  if (shares === "dictionary") {
    const dictionary = trainDictionary(training, { replacer: withoutBigint });
    return { shared: { dictionary }, sharedBytes: encodePson(dictionary).length, heldOut };
  }
  const sawAll = isWhole && heldOut.length === 0;
  const narrowest = commonTemplate(training);
  const template = sawAll ? narrowest : withAnyNumbers(narrowest);
  const caveat = sawAll
    ? undefined
    : `the template was learnt from ${training.length} of the first ${messages.length} messages`;
  return { shared: { template }, sharedBytes: encodeLeon(template).length, heldOut, caveat };
}

/** Ids and counters outgrow the width that the first messages suggest. */
function withAnyNumbers(template: Template): Template {
  if (typeof template === "number") return template <= types.DOUBLE ? types.DYNAMIC : template;
  if (typeof template !== "object") return template;
  if (Array.isArray(template)) return template.map(withAnyNumbers);
  return Object.fromEntries(Object.entries(template).map(([key, field]) => [key, withAnyNumbers(field)]));
}

/** Training looks only at strings, and must not stop at an integer that the format has no room for. */
function withoutBigint(_key: unknown, value: unknown): unknown {
  return typeof value === "bigint" ? 0 : value;
}
