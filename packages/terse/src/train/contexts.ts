// Turns the grams that are worth their room into a model's contexts.

import { Token } from "../tags.ts";
import { log2 } from "./costs.ts";
import { EMPTY, type Grams, MAX_GRAM_LENGTH } from "./grams.ts";

/** The bits that an entry must save. */
const LEAST_WORTH = 0.4;
/** In a model file, of most entries and of a context. */
const ENTRY_SIZE = 2;

/** The entries of all contexts, in the order of a model file. Those of each start with its escape. */
export interface ContextPlan {
  /** By context: how many entries it has. */
  readonly sizes: number[];
  /** As `ContextBuilder.add` takes them. */
  readonly picks: number[];
  readonly odds: number[];
}

/** The contexts that fit about `room` bytes. It changes the counts. */
export function planContexts(grams: Grams, room: number): ContextPlan {
  const { counts, tails, firstLong } = grams;
  const long = new Int32Array(grams.size - firstLong);
  for (let index = 0; index < long.length; index++) long[index] = firstLong + index;
  const byLength = sortedBy(grams.lengths, MAX_GRAM_LENGTH, long);
  const worths = worthsOf(grams, byLength);
  const least = leastWorth(grams, worths, room);
  let keptCount = 0;
  for (let index = byLength.length - 1; index >= 0; index--) {
    const gram = byLength[index];
    if (worths[gram] > least) long[keptCount++] = gram;
    // What a dropped gram had falls to the shorter one.
    else if (counts[gram] > 1) counts[tails[gram]] += counts[gram] - 1;
  }
  return listContexts(grams, sortedBy(grams.tokens, Token.Count, long.subarray(0, keptCount)), oddsOf(grams, byLength));
}

/** For each gram, the chance of its last token after the others. */
function oddsOf({ heads, tails, counts, size, firstLong }: Grams, byLength: Int32Array): Float32Array {
  const odds = new Float32Array(size);
  let total = 0;
  for (let token = 1; token < Token.Count; token++) total += counts[token] + hopeOf(token);
  for (let token = 1; token < Token.Count; token++) odds[token] = (counts[token] + hopeOf(token)) / total;
  const totals = new Float32Array(size);
  const spares = new Float32Array(size);
  for (let gram = firstLong; gram < size; gram++) {
    totals[heads[gram]] += counts[gram];
    spares[heads[gram]] += discountOf(counts[gram]);
  }
  for (let index = 0; index < byLength.length; index++) {
    const gram = byLength[index];
    const head = heads[gram];
    odds[gram] = (counts[gram] - discountOf(counts[gram]) + spares[head] * odds[tails[gram]]) / totals[head];
  }
  return odds;
}

/** What a count gives up for the tokens that its context has not had. */
function discountOf(count: number): number {
  return Math.min(1.2, 0.5 + 0.25 * count);
}

/** How often a token is expected beyond its count. Later text has the other letters and digits too. */
function hopeOf(token: number): number {
  const byte = token - Token.FirstByte;
  return byte < 0 ? 3 : (byte >= 0x20 && byte < 0x7f) || byte === 0x0a ? 0.4 : 0.07;
}

/** About the bits that each gram saves. It is worth at least as much as any longer one that needs it. */
function worthsOf(grams: Grams, byLength: Int32Array): Float32Array {
  const { heads, tails, counts } = grams;
  const odds = oddsOf(grams, byLength);
  const worths = new Float32Array(grams.size);
  const uses = counts.slice(0, grams.size);
  for (let index = byLength.length - 1; index >= 0; index--) {
    const gram = byLength[index];
    const worth = Math.max(worths[gram], (uses[gram] - 0.5) * Math.abs(log2(odds[gram] / odds[tails[gram]])));
    worths[gram] = worth;
    // The shorter gram would have to stand in for it.
    uses[tails[gram]] += uses[gram] - 1;
    if (worth > worths[heads[gram]]) worths[heads[gram]] = worth;
    if (worth > worths[tails[gram]]) worths[tails[gram]] = worth;
  }
  return worths;
}

/** The worth that a gram must pass for all that do to fit. */
function leastWorth({ heads, size, firstLong }: Grams, worths: Float32Array, room: number): number {
  const needs: number[] = [];
  // A context takes room as soon as its best entry does.
  const bests = new Float32Array(size);
  for (let gram = firstLong; gram < size; gram++) {
    if (worths[gram] > LEAST_WORTH) needs.push(worths[gram]);
    if (worths[gram] > bests[heads[gram]]) bests[heads[gram]] = worths[gram];
  }
  for (let gram = 0; gram < size; gram++) if (bests[gram] > LEAST_WORTH) needs.push(bests[gram]);
  const excess = needs.length - Math.floor(Math.max(0, room) / ENTRY_SIZE);
  return excess > 0 ? Float32Array.from(needs).sort()[excess - 1] : LEAST_WORTH;
}

/** `kept` is in the order of the tokens. */
function listContexts({ heads, tails, size, firstLong }: Grams, kept: Int32Array, odds: Float32Array): ContextPlan {
  // The entries of a context are a chain, from its first on. Each has its index among them.
  const [firsts, nexts, lasts] = [0, 1, 2].map(() => new Int32Array(size));
  const indexes = new Uint16Array(size);
  const append = (gram: number) => {
    const last = lasts[heads[gram]];
    if (last === EMPTY) firsts[heads[gram]] = gram;
    else nexts[last] = gram;
    lasts[heads[gram]] = gram;
    indexes[gram] = indexes[last] + 1;
  };
  for (let token = 1; token < Token.Count; token++) append(token);
  for (let index = 0; index < kept.length; index++) append(kept[index]);

  const plan: ContextPlan = { sizes: [], picks: [], odds: [] };
  const queue = [EMPTY];
  for (let at = 0; at < queue.length; at++) {
    const context = queue[at];
    const escapeAt = plan.picks.push(0) - 1;
    plan.odds.push(1);
    for (let gram = firsts[context]; gram !== EMPTY; gram = nexts[gram]) {
      const opens = firsts[gram] !== EMPTY || gram === Token.End;
      if (opens) queue.push(gram);
      plan.picks.push(2 * indexes[context === EMPTY ? gram : tails[gram]] + (opens ? 1 : 0));
      plan.odds.push(odds[gram]);
      plan.odds[escapeAt] -= odds[gram];
    }
    plan.sizes.push(plan.picks.length - escapeAt);
    if (context === EMPTY) for (let start = Token.Count; start < firstLong; start++) queue.push(start);
  }
  return plan;
}

/** A stable sort by keys up to `most`. */
function sortedBy(keys: Uint8Array | Uint16Array, most: number, grams: Int32Array): Int32Array {
  const starts = new Int32Array(most + 2);
  for (let index = 0; index < grams.length; index++) starts[keys[grams[index]] + 1]++;
  for (let key = 1; key <= most; key++) starts[key] += starts[key - 1];
  const sorted = new Int32Array(grams.length);
  for (let index = 0; index < grams.length; index++) sorted[starts[keys[grams[index]]]++] = grams[index];
  return sorted;
}
