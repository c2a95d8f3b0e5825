import { commonTemplate, encode as encodeLeon, type Template, types } from "@binjson/leon";
import { encode as encodePson, trainDictionary } from "@binjson/pson";
import { scrambled } from "../base/scrambled.ts";
import type { Format, Shared } from "../formats/format.ts";
import type { Head } from "./head.ts";

export interface Learnt {
  shared: Shared;
  /** Its size in the format's own plain encoding, from which the other side can restore it. */
  sharedBytes: number;
  /** A fifth of the first messages, with what was learnt from the others. */
  heldOut?: { messages: unknown[]; shared: Shared };
  /** Why another message may not fit. */
  caveat?: string;
}

/** With fewer messages, none can be spared. */
const HOLD_OUT_FROM = 20;

/**
 * What a format needs both sides to hold, learnt from the first messages. A set is measured with what was learnt without
 * its held-out messages. A stream is measured with what was learnt from all.
 */
export function learn({ shares }: Format, { messages, isWhole, isSet }: Head): Learnt {
  if (shares === undefined) return { shared: {}, sharedBytes: 0 };
  const learnFrom = shares === "dictionary" ? learnDictionary : learnTemplate;
  const fromAll = (): Learnt => learnFrom(messages, isWhole, `messages 1 to ${messages.length}`);
  if (messages.length < HOLD_OUT_FROM) return fromAll();
  const isHeldOut = (index: number): boolean => scrambled(index + 1) % 5 === 0;
  const training = messages.filter((_, index) => !isHeldOut(index));
  const partial = learnFrom(training, false, `${training.length} of the first ${messages.length} messages`);
  const heldOut = { messages: messages.filter((_, index) => isHeldOut(index)), shared: partial.shared };
  return { ...(isSet ? partial : fromAll()), heldOut };
}

function learnDictionary(messages: unknown[]): Learnt {
  const dictionary = trainDictionary(messages, { replacer: withoutBigint });
  return { shared: { dictionary }, sharedBytes: encodePson(dictionary).length };
}

function learnTemplate(messages: unknown[], areAll: boolean, source: string): Learnt {
  const narrowest = commonTemplate(messages);
  const template = areAll ? narrowest : withAnyNumbers(narrowest);
  const caveat = areAll ? undefined : `the template was learnt from ${source}`;
  return { shared: { template }, sharedBytes: encodeLeon(template).length, caveat };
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
