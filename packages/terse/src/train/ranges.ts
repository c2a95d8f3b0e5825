// Covers numbers with ranges: narrow ones where they crowd, and wide ones for those to come.

import { bitLength, POWERS_OF_TWO } from "../coder/range.ts";
import { Choice, type Scale } from "../model/places.ts";
import { Kind, MAX_RANGE } from "../tags.ts";
import { log2, scatter, sum } from "./costs.ts";
import { BLOCKS, type Column, type Sighting, type Survey } from "./survey.ts";

/** A number as an integer of some unit, or its distance from an earlier one. */
export interface Point {
  readonly integer: number;
  readonly sighting: Sighting;
  /** That of the sighting. */
  readonly block: number;
}

export interface Cover {
  readonly choice: Choice;
  readonly points: Point[];
  /** How many more are expected in it. */
  readonly hope: number;
}

/** The bits that a range must save. */
const RANGE_COST = 7;
/** Of sixteen later values, how many are expected among the earlier ones, and in each wider stretch beyond. */
const DRIFT_SHARES = [1, 7, 4, 2, 1, 1, 0, 0];

export class Coverer {
  private readonly survey: Survey;
  private readonly scale: Scale;
  private readonly source: Column | undefined;
  private rangeCost = RANGE_COST;

  constructor(survey: Survey, scale: Scale, source?: Column) {
    this.survey = survey;
    this.scale = scale;
    this.source = source;
  }

  /** The points are in the order of their samples. The encoder must try the ranges in the order given. */
  cover(points: Point[]): Cover[] {
    const direction = this.source ? 0 : driftOf(points);
    if (direction !== 0) return this.coverDrift(points, direction);
    // A value that wanders has been in few places, however many samples saw it there.
    const roaming = wanders(points) ? points.length : 0;
    this.rangeCost = (RANGE_COST + roaming / 50) * this.survey.thrift;
    const sorted = [...points].sort((a, b) => a.integer - b.integer);
    const [least, most] = [sorted[0].integer, sorted[sorted.length - 1].integer];
    const strayCost = log2(most - least + 1) + 4;
    const covers: Cover[] = [];
    const negatives = sorted.filter(({ integer }) => integer < 0);
    const bits = bitLength(Math.max(most, -least));
    const split = (part: Point[], start: number) => this.split(part, start, bits, points.length, strayCost).covers;
    covers.push(...split(negatives, -POWERS_OF_TWO[bits]), ...split(sorted.slice(negatives.length), 0));
    covers.sort((a, b) => b.points.length - a.points.length);
    const covered = new Set(covers.flatMap((cover) => cover.points));
    const strays = points.filter((point) => !covered.has(point));
    return [...covers, ...this.surround([least, most], strays, 0.3 * roaming + noveltyOf(covers))];
  }

  /** Wide ranges, for the values that no narrow one will hold. `novel` is how many are expected beyond the strays. */
  surround(integers: number[], strays: Point[] = [], novel = 0): Cover[] {
    const least = integers.reduce((a, b) => Math.min(a, b));
    const most = integers.reduce((a, b) => Math.max(a, b));
    const margin = Math.ceil((most - least) / 4) + 1;
    const widened = (by: number, points: Point[], hope: number) =>
      this.range(least < 0 ? least - by : Math.max(0, least - by), most + by, 1, points, hope);
    if (least === most && strays.length === 0) return most > 2 ** 20 ? [widened(Math.floor(most / 4096), [], 0.3)] : [];
    return [
      widened(margin, strays, 0.7 + 0.5 * novel),
      widened(4 * margin, [], 0.2 + 0.2 * novel),
      widened(32 * margin, [], 0.3 + 0.05 * novel),
    ];
  }

  /** Halves an interval of `bits` for as long as that pays. Points that one block has to itself stay uncovered. */
  private split(
    points: Point[],
    start: number,
    bits: number,
    total: number,
    strayCost: number,
  ): { cost: number; covers: Cover[] } {
    const { length } = points;
    if (!this.survey.recurs(points)) return { cost: length * strayCost, covers: [] };
    // Descends at once through the halves that hold all the points, each of which is a small risk.
    let [from, narrowed] = [start, bits];
    const [least, most] = [points[0].integer, points[length - 1].integer];
    for (; narrowed > 0; narrowed--) {
      const middle = from + POWERS_OF_TWO[narrowed - 1];
      if (least >= middle) from = middle;
      else if (most >= middle) break;
    }
    const step = stepOf(points);
    const cover = this.range(from + ((least - from) % step), from + POWERS_OF_TWO[narrowed] - 1, step, points, 0);
    const overhead = this.rangeCost + Math.min(bits - narrowed, 12);
    const whole = { cost: length * log2((cover.choice.count * total) / length) + overhead, covers: [cover] };
    if (least === most) return whole;
    const middle = from + POWERS_OF_TWO[narrowed - 1];
    const cut = points.findIndex(({ integer }) => integer >= middle);
    const low = this.split(points.slice(0, cut), from, narrowed - 1, total, strayCost);
    const high = this.split(points.slice(cut), middle, narrowed - 1, total, strayCost);
    return low.cost + high.cost < whole.cost
      ? { cost: low.cost + high.cost, covers: [...low.covers, ...high.covers] }
      : whole;
  }

  /** For times and counters, whose later values lie beyond all samples. */
  private coverDrift(points: Point[], direction: number): Cover[] {
    const sorted = points.map(({ integer }) => direction * integer).sort((a, b) => a - b);
    const step = stepOf(points);
    const outliers = Math.floor(sorted.length / 50);
    const [least, most] = [sorted[outliers], sorted[sorted.length - 1 - outliers]];
    const lots = DRIFT_SHARES.flatMap((share, index) => Array<number>(share).fill(index));
    let [from, to] = [least, most];
    // The usual pace says more about what comes next than the jumps and pauses do.
    const marks = Array.from(
      { length: BLOCKS },
      (_, index) => sorted[Math.floor(((index + 0.5) * sorted.length) / BLOCKS)],
    );
    const paces = marks
      .slice(1)
      .map((mark, index) => mark - marks[index])
      .sort((a, b) => a - b);
    const reach = Math.min(most - least, 1.5 * BLOCKS * paces[paces.length >> 1] || MAX_RANGE);
    let width = Math.ceil((reach + 1) / 2 / step) * step;
    const covers = DRIFT_SHARES.map((_, index) => {
      const share = points.filter(({ sighting }) => lots[scatter(sighting.order * 4096) % lots.length] === index);
      const cover = direction > 0 ? this.range(from, to, step, share, 0.3) : this.range(-to, -from, step, share, 0.3);
      [from, to] = [to + step, to + width];
      width *= index < 2 ? 2 : 2 * index;
      return cover;
    });
    const span = sorted[sorted.length - 1] - sorted[0];
    const [first, last] = [direction * (sorted[0] - span), direction * (sorted[sorted.length - 1] + 4 * span)];
    return [...covers, this.range(Math.min(first, last), Math.max(first, last), 1, [], 0.3 + points.length / 64)];
  }

  private range(from: number, to: number, step: number, points: Point[], hope: number): Cover {
    const base = Math.min(Math.max(from, 1 - MAX_RANGE), MAX_RANGE - 1);
    const count = Math.max(1, Math.min(Math.floor((to - base) / step) + 1, Math.floor(MAX_RANGE / step)));
    const choice = Object.assign(new Choice(Kind.Range), { scale: this.scale, source: this.source, base, step, count });
    return { choice, points, hope };
  }
}

/** The bits that the covered points take, among `total` values. */
export function costOf(covers: Cover[], total: number): number {
  return sum(
    covers,
    ({ choice, points: { length } }) => length && length * log2((choice.count * total) / length) + RANGE_COST,
  );
}

/** 1 if the late values lie above the early ones, -1 if below, and else 0. */
export function driftOf(points: Point[]): number {
  const inBlocks = (from: number, to: number) =>
    points.filter(({ block }) => block >= from && block < to).map(({ integer }) => integer);
  const isBeyond = (direction: number, early: number[], late: number[]) => {
    if (early.length < 3 || late.length < 2) return false;
    const sorted = early.map((integer) => direction * integer).sort((a, b) => b - a);
    const edge = sorted[Math.floor(sorted.length / 20)];
    return late.filter((integer) => direction * integer > edge).length > 0.7 * late.length;
  };
  const [first, second, third] = [inBlocks(0, 3), inBlocks(3, BLOCKS - 2), inBlocks(BLOCKS - 2, BLOCKS)];
  return [1, -1].find((direction) => isBeyond(direction, first, second) && isBeyond(direction, second, third)) ?? 0;
}

/** Whether values that come soon after each other lie much closer than others do. */
function wanders(points: Point[]): boolean {
  const { length } = points;
  const bitsApart = (lag: number) => {
    let bits = 0;
    for (let at = 0; at < length; at++)
      bits += log2(1 + Math.abs(points[at].integer - points[(at + lag) % length].integer));
    return bits / length;
  };
  return length > 16 && bitsApart(Math.ceil(length / 64)) + 1 < bitsApart(Math.floor(0.37 * length));
}

/** How many points would lie in no cover, if they did as often as late points lie in a cover that has no early ones. */
function noveltyOf(covers: Cover[]): number {
  let [all, late, novel] = [0, 0, 0];
  for (const { points } of covers) {
    const count = sum(points, ({ block }) => Number(block > BLOCKS / 2));
    all += points.length;
    late += count;
    if (count === points.length) novel += count;
  }
  return late === all ? 0 : (all * novel) / (late + 1);
}

/** The greatest common divisor of the distances, if there are enough of them to rule out chance. */
function stepOf(points: Point[]): number {
  let step = 0;
  let distances = 0;
  for (let index = 1; index < points.length && step !== 1; index++) {
    let rest = Math.abs(points[index].integer - points[index - 1].integer);
    if (rest > 0) distances++;
    while (rest > 0) [step, rest] = [rest, step % rest];
  }
  return step > 1 && step < MAX_RANGE && distances > 1 && (distances - 1) * log2(step) > 12 ? step : 1;
}
