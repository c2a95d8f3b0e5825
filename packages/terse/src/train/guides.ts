// Turns symbols into tables, and finds for each place the earlier one that tells most about it.

import { ESCAPE, MAX_SYMBOLS } from "../tags.ts";
import { log2, spread, sum } from "./costs.ts";
import { BLOCKS, type Column, latestOf, type PartialTable, type Survey } from "./survey.ts";

const REACH = 200;
const NEAREST = 8;
const FARTHEST = 3;
const TRIAL_SIZE = 1500;
/** The bits that a table must save, and each of its entries. */
const TABLE_COST = 3;
const ENTRY_COST = 0.3;
/** The share of values that every table expects to be unlike all samples, however many those were. */
const SURPRISE = 0.004;

/** The same for whole messages. It keeps a tiny one that is unlike all samples within a byte of MessagePack's. */
const ROOT_SURPRISE = 0.06;
/** By block: what a sighting counts, since later messages are most like the latest samples. */
const RECENCY = [0.4, 0.5, 0.6, 0.75, 0.95, 1.2, 1.55, 2.05];

/** One symbol after one context, as a number that sorts by context, symbol and block. */
function eventOf(context: number, symbol: number, block: number): number {
  return (context * MAX_SYMBOLS + symbol) * BLOCKS + block;
}

const contextOf = (event: number) => Math.floor(event / (MAX_SYMBOLS * BLOCKS));
const symbolOf = (event: number) => (event >>> 3) & (MAX_SYMBOLS - 1);

interface Pair {
  readonly symbol: number;
  count: number;
  /** Its events in each block that has any. */
  readonly runs: { block: number; count: number }[];
}

interface Tables {
  /** The bits that the guided tables save, where each block is judged by the others. */
  readonly gain: number;
  readonly base: number[];
  readonly guided: (PartialTable | undefined)[];
}

/** `hopes` has for each symbol how often it is expected beyond the events. */
function learnTables(events: Uint32Array, hopes: number[], thrift: number): Tables {
  events.sort();
  const odds = hopes.slice();
  for (const event of events) odds[symbolOf(event)]++;
  const total = odds.reduce((a, b) => a + b, 0);
  for (let symbol = 0; symbol < odds.length; symbol++) odds[symbol] /= total;

  const contexts = pairsByContext(events);
  let [once, twice] = [0, 0];
  for (const pairs of contexts.values()) {
    for (const { runs } of pairs) {
      if (runs.length === 1) once++;
      else if (runs.length === 2) twice++;
    }
  }
  const discount = Math.min(0.92, (once + 0.3) / (once + 2 * twice + 1));

  const base = hopes.slice();
  const guided: Tables["guided"] = [];
  let gain = 0;
  for (const [context, pairs] of contexts) {
    const saved = savingOf(pairs, odds, discount) - (TABLE_COST + ENTRY_COST * pairs.length) * thrift;
    const table = saved > 0 ? tableOf(pairs, odds, discount, thrift) : undefined;
    if (table) {
      guided[context] = table;
      gain += saved;
    }
    for (const { symbol, count, runs } of pairs) {
      base[symbol] +=
        !table?.has(symbol) || runs.length === 1 || symbol === ESCAPE ? count : (0.5 * count) / runs.length ** 2 + 0.3;
    }
  }
  return { gain, base, guided };
}

function pairsByContext(events: Uint32Array): Map<number, Pair[]> {
  const contexts = new Map<number, Pair[]>();
  let pairs: Pair[] = [];
  for (let at = 0, end = 0; at < events.length; at = end) {
    const event = events[at];
    while (events[end] === event) end++;
    if (at === 0 || contextOf(events[at - 1]) !== contextOf(event)) {
      pairs = [];
      contexts.set(contextOf(event), pairs);
    }
    if (at === 0 || events[at - 1] >>> 3 !== event >>> 3) pairs.push({ symbol: symbolOf(event), count: 0, runs: [] });
    const pair = pairs[pairs.length - 1];
    const count = (end - at) * RECENCY[event % BLOCKS];
    pair.count += count;
    pair.runs.push({ block: event % BLOCKS, count });
  }
  return contexts;
}

/** What a pair gives up for symbols that its context has not had: a share of one block's events. */
function tithe({ count, runs }: Pair, discount: number): number {
  return runs.length === 1 ? discount * count : discount * Math.min(count / runs.length, 1 + count / 200);
}

function savingOf(pairs: Pair[], odds: number[], discount: number): number {
  const inBlock = new Array<number>(BLOCKS).fill(0);
  const loneInBlock = new Array<number>(BLOCKS).fill(0);
  let [total, spare, covered] = [0, 0, 0];
  for (const pair of pairs) {
    total += pair.count;
    spare += tithe(pair, discount);
    if (pair.runs.length === 1) loneInBlock[pair.runs[0].block] += tithe(pair, discount);
    else covered += odds[pair.symbol];
    for (const { block, count } of pair.runs) inBlock[block] += count;
  }
  let saved = 0;
  for (const pair of pairs) {
    const usual = odds[pair.symbol];
    for (const { block, count } of pair.runs) {
      const others = total - inBlock[block];
      if (others === 0) continue;
      const escapes = Math.max(spare - loneInBlock[block], 0.05);
      const known = pair.count - count;
      const weight =
        known > 0 && pair.symbol !== ESCAPE
          ? Math.max(known - tithe(pair, discount), 0.1 * known) + escapes * usual
          : (escapes * Math.max(1 - covered, 0.2) + known / usual) * usual;
      saved += count * log2(Math.min(1, weight / others) / usual);
    }
  }
  return saved;
}

function tableOf(pairs: Pair[], odds: number[], discount: number, thrift: number): PartialTable | undefined {
  const spare = sum(pairs, (pair) => tithe(pair, discount));
  const table: PartialTable = new Map([[ESCAPE, 0]]);
  let [escapes, covered] = [0, 0];
  for (const pair of pairs) {
    const own = pair.count - tithe(pair, discount);
    const lent = spare * odds[pair.symbol];
    if (pair.symbol === ESCAPE || own * log2(1 + own / lent) < 0.25 * thrift * thrift) escapes += own;
    else {
      table.set(pair.symbol, own + lent);
      covered += odds[pair.symbol];
    }
  }
  table.set(ESCAPE, escapes + spare * Math.max(1 - covered, 0.2) + SURPRISE * sum(pairs, ({ count }) => count));
  return table.size > 1 ? table : undefined;
}

/** Sets the column's weights, and its guide if one pays. */
export function learnGuide(column: Column, survey: Survey): void {
  const { sightings, choices, hopes } = column;
  const surprise = column.index === 1 ? ROOT_SURPRISE : SURPRISE;
  const expected = [0.3 + sightings.length * surprise, ...choices.map((choice) => (hopes.get(choice) ?? 0) + 0.02)];
  const tablesBy = (guide: Column, some = sightings) => {
    const earlier = latestOf(guide, some);
    const events = new Uint32Array(some.length);
    for (let index = 0; index < some.length; index++) {
      const mark = earlier[index] ? (earlier[index]?.choice?.symbol ?? ESCAPE) + 1 : 0;
      events[index] = eventOf(mark, some[index].choice?.symbol ?? ESCAPE, some[index].block);
    }
    return learnTables(events, expected, survey.thrift);
  };
  column.weights = expected.slice();
  for (const { choice, block } of sightings) column.weights[choice?.symbol ?? ESCAPE] += RECENCY[block];
  if (sightings.every(({ choice }) => choice === sightings[0].choice)) return;

  const trial = spread(sightings, TRIAL_SIZE) as typeof sightings;
  let best: { guide: Column; tables: Tables } | undefined;
  for (const guide of candidatesFor(column, survey)) {
    const tables = tablesBy(guide, trial);
    if (tables.gain > (best?.tables.gain ?? 4 + trial.length / 200)) best = { guide, tables };
  }
  if (best === undefined) return;
  const { base, guided } = trial === sightings ? best.tables : tablesBy(best.guide);
  column.guide = best.guide;
  column.weights = base;
  column.guidedWeights = guided;
}

/** The columns that vary, and stand just before this one or at the start of its message. */
function candidatesFor(column: Column, survey: Survey): Column[] {
  const votes = new Map<Column, number>([[column, 0]]);
  const probes = survey.probesOf(column.sightings);
  for (const sighting of probes) {
    const earlier = survey
      .before(sighting, REACH)
      .map((each) => each.column as Column)
      .filter(({ varies }) => varies);
    for (const guide of [...earlier.slice(0, NEAREST), ...earlier.slice(NEAREST).slice(-FARTHEST)]) {
      votes.set(guide, (votes.get(guide) ?? 0) + 1);
    }
  }
  const ranked = [...votes].filter(([, count]) => count > 0).sort((a, b) => b[1] - a[1]);
  return ranked.slice(0, NEAREST + FARTHEST + 2).map(([guide]) => guide);
}
