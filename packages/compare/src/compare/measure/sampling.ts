// An even sample of a large input. It keeps stretches and not single values, since neighbours compress together.

import { objectFrom } from "@binjson/core/internal";
import { isFields } from "../../base/fields.ts";
import { scrambled } from "../../base/scrambled.ts";
import type { Use } from "../../encode/link.ts";
import { lengthAsJson, type Messages } from "../../learn/head.ts";

/** In characters of JSON. A sample has from half of this to all of it, and an input up to this size is its own. */
const BUDGET = 6_000_000;
/** The least that large documents are thinned to, but for those of which it would be more than half. */
const THINNED_SIZE = 4_000_000;
const STRETCH = 128 * 1024;
/** What it costs to compress each message alone or to flush after it, as so many characters more. */
const MESSAGE_WEIGHTS: Record<Use, number> = { file: 0, messages: 4096, socket: 256 };
const MIN_MESSAGES = 32;
/** Each level that is looked into costs a pass over all below it. */
const MAX_LEVELS = 8;

export interface Sample {
  messages: unknown[];
  /** Of the whole input. */
  count: number;
  /** The sample's part of the input's JSON. */
  share: number;
  /** Where documents were thinned: the same ones, whole. */
  whole?: Sample;
}

/** `measure` gives a message's length as JSON, and sees each once. */
export async function sampleOf(source: Messages, use: Use, measure: (message: unknown) => number): Promise<Sample> {
  let kept: { message: unknown; size: number; stretch: number }[] = [];
  let [count, total, weight, stretches, filled, stride] = [0, 0, 0, 0, 0, 1];
  const weightOf = (size: number): number => size + MESSAGE_WEIGHTS[use];
  for await (const message of source) {
    const size = measure(message);
    const stretch = stretches;
    filled += size;
    if (use === "messages" || filled >= STRETCH) [stretches, filled] = [stretches + 1, 0];
    count++;
    total += size;
    if (!isChosen(stretch, stride)) continue;
    kept.push({ message, size, stretch });
    weight += weightOf(size);
    if (weight <= BUDGET || kept.length < 2 * MIN_MESSAGES) continue;
    stride *= 2;
    kept = kept.filter((each) => isChosen(each.stretch, stride));
    weight = kept.reduce((sum, each) => sum + weightOf(each.size), 0);
  }
  const size = kept.reduce((sum, each) => sum + each.size, 0);
  const whole = { messages: kept.map(({ message }) => message), count, share: size / total };
  if (size <= BUDGET || kept.length >= MIN_MESSAGES) return whole;
  const wanted = Math.max(2, Math.floor(size / THINNED_SIZE));
  const thin = thinner(wanted);
  const messages = whole.messages.map((message) => thin(message, 0));
  const thinned = messages.reduce((sum: number, message) => sum + lengthAsJson(message), 0);
  // A few huge strings make an uneven sample.
  return Math.abs((thinned * wanted) / size - 1) < 0.25 ? { messages, count, share: thinned / total, whole } : whole;
}

/** Gives a function that copies a document with only one of each `stride` stretches of its items and fields. */
function thinner(stride: number): (value: unknown, level: number) => unknown {
  let position = 0;
  const DROPPED = Symbol();
  function keep(item: unknown, level: number, overhead: number): unknown {
    const size = lengthAsJson(item);
    if (size > STRETCH && level < MAX_LEVELS && typeof item === "object") return thin(item, level + 1);
    position += size + overhead;
    return Math.floor((position - size) / STRETCH) % stride === 0 ? item : DROPPED;
  }
  function thin(value: unknown, level: number): unknown {
    if (Array.isArray(value)) return value.map((item) => keep(item, level, 1)).filter((item) => item !== DROPPED);
    if (!isFields(value)) return value;
    const entries = Object.keys(value)
      .map((key) => [key, keep(value[key], level, key.length + 4)] as const)
      .filter(([, item]) => item !== DROPPED);
    return objectFrom(
      entries.map(([key]) => key),
      entries.map(([, item]) => item),
    );
  }
  return thin;
}

/**
 * Picks one stretch in each group of `stride`, a power of two, and one of those picks for twice the stride. Its place
 * in the group varies, so that it cannot fall in step with a pattern in the data.
 */
function isChosen(stretch: number, stride: number): boolean {
  for (let bit = 1; bit < stride; bit *= 2) {
    const pair = Math.floor(stretch / (2 * bit));
    if (Math.floor(stretch / bit) % 2 !== scrambled(pair + bit) >>> 31) return false;
  }
  return true;
}
