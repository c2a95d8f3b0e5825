import { Float } from "@binjson/core";
import { Choice, type Memory, Place } from "../model/places.ts";
import { memoryOf } from "../numbers.ts";
import type { Kind } from "../tags.ts";
import { spread } from "./costs.ts";
import type { Sample } from "./samples.ts";

/**
 * The samples are cut into this many blocks, in their order. Only what shows in two of them is taken to recur, since
 * neighbours share much that later messages will not.
 */
export const BLOCKS = 8;

/** One value of one sample, at its place. */
export class Sighting {
  readonly value: unknown;
  readonly items: Sighting[] | undefined = undefined;
  readonly keys: string[] | undefined;
  /** The index of its sample, and the block of that. */
  readonly message: number;
  readonly block: number;
  /** When the coders come to it, among all sightings. */
  readonly order: number;
  /** The spelled keys or the slots that follow its symbol. */
  inner: Sighting[] | undefined = undefined;
  column: Column | undefined = undefined;
  choice: Choice | undefined = undefined;

  constructor({ value, keys }: Sample, message: number, block: number, order: number, items?: Sighting[]) {
    this.value = value;
    this.keys = keys;
    this.items = items;
    this.message = message;
    this.block = block;
    this.order = order;
  }

  /** Notes the keys or slots, each in its column. */
  addInner(value: unknown, column: Column): void {
    this.inner ??= [];
    const order = this.order + (this.inner.length + 1) / 4096;
    const sighting = new Sighting({ value }, this.message, this.block, order);
    this.inner.push(sighting);
    column.add(sighting);
  }
}

/** The message of a sighting that only serves as an example, and that no other can repeat. */
export const NO_MESSAGE = -1;

/** A place while it is being learnt, with all that stood there. */
export class Column extends Place {
  readonly sightings: Sighting[] = [];
  /** How often a choice is expected beyond its sightings. */
  readonly hopes = new Map<Choice | undefined, number>();
  /** For a slot: the column of its templates. */
  owner: Column | undefined = undefined;
  /** Whether it holds spelled keys. */
  holdsKeys = false;
  /** Whether its symbols differ, or it is not in every message. Only then can it guide another. */
  varies = false;
  /** The last search of `Survey.before` that met it. */
  foundIn = 0;
  weights: number[] = [];
  guidedWeights: (PartialTable | undefined)[] = [];

  add(sighting: Sighting): void {
    sighting.column = this;
    this.sightings.push(sighting);
  }

  /** Notes a value that would have stood here, had `like` not been a constant. */
  addExample(value: unknown, like: Sighting): void {
    this.add(new Sighting({ value }, NO_MESSAGE, like.block, like.order));
  }

  offer(kind: Kind, details: Partial<Choice> = {}, hope = 0): Choice {
    return this.adopt(Object.assign(new Choice(kind), details), hope);
  }

  adopt(choice: Choice, hope = 0): Choice {
    choice.symbol = this.choices.push(choice);
    this.hopes.set(choice, hope);
    this.menu = undefined;
    return choice;
  }
}

/** The expected counts of some symbols. The escape is among them. */
export type PartialTable = Map<number, number>;

/** All sightings and their columns. */
export class Survey {
  /** In their order, without the inner ones. */
  readonly sightings: Sighting[] = [];
  readonly roots: Sighting[];
  readonly columns: Column[] = [];
  /** How much evidence a thing needs to enter the model. It rises from one while the model is too large. */
  readonly thrift: number;
  /** For asking the encoder's own functions what fits. */
  readonly memory: Memory = [];
  private searches = 0;

  constructor(samples: Sample[], thrift: number) {
    this.thrift = thrift;
    this.roots = samples.map((sample, index) =>
      this.sight(sample, index, Math.floor((index * BLOCKS) / samples.length)),
    );
    this.newColumn();
  }

  private sight(sample: Sample, message: number, block: number): Sighting {
    const sighting = new Sighting(sample, message, block, this.sightings.length, sample.items && []);
    this.sightings.push(sighting);
    for (const item of sample.items ?? []) sighting.items?.push(this.sight(item, message, block));
    return sighting;
  }

  get blank(): Column {
    return this.columns[0];
  }

  newColumn(): Column {
    const column = new Column(this.columns.length);
    this.columns.push(column);
    column.cell = column.index;
    column.guide = column.keys = column.others = this.blank;
    column.items = [this.blank];
    return column;
  }

  /** Whether these sightings are evidence that their like will come again. */
  recurs(sightings: readonly { block: number }[]): boolean {
    if (sightings.length < this.thrift) return false;
    return this.roots.length === 1 || sightings.some(({ block }) => block !== sightings[0].block);
  }

  /** A few of the sightings, to look around them. With very many columns, each gets fewer. */
  probesOf(sightings: readonly Sighting[]): readonly Sighting[] {
    return spread(sightings, Math.max(6, Math.min(24, Math.floor(16_000 / this.columns.length))));
  }

  /** The latest sighting of each column that came shortly before this one in its message, the nearest first. */
  before(sighting: Sighting, reach: number): Sighting[] {
    const found: Sighting[] = [];
    const search = ++this.searches;
    const note = (earlier: Sighting) => {
      const { column } = earlier;
      if (column === undefined || column.foundIn === search || earlier.order >= sighting.order) return;
      column.foundIn = search;
      found.push(earlier);
    };
    // With very many columns, each looks less far.
    let left = Math.min(reach, 200_000 / this.columns.length + 48);
    for (let at = Math.floor(sighting.order); left > 0 && this.sightings[at]?.message === sighting.message; at--) {
      const { inner } = this.sightings[at];
      left -= 1 + Math.min(inner?.length ?? 0, 4);
      if (inner) for (let index = Math.min(inner.length, 64) - 1; index >= 0; index--) note(inner[index]);
      note(this.sightings[at]);
    }
    return found;
  }
}

/** For each of the sightings, which are in order: the last one of `source` before it in its message. */
export function latestOf(source: Column, sightings: readonly Sighting[]): (Sighting | undefined)[] {
  const candidates = source.sightings;
  let next = 0;
  return sightings.map(({ order, message }) => {
    while (next < candidates.length && candidates[next].order < order) next++;
    return next > 0 && message !== NO_MESSAGE && candidates[next - 1].message === message
      ? candidates[next - 1]
      : undefined;
  });
}

/** What a message's memory would hold of the sighting. */
export function remembered(sighting: Sighting | undefined): string | number | undefined {
  const value = sighting?.value;
  if (typeof value === "bigint") return memoryOf(value);
  if (value instanceof Date || value instanceof Float) return value.valueOf();
  return typeof value === "string" || typeof value === "number" ? value : undefined;
}
