import { checkDistinct, isStackOverflow, MAX_HASHED_LENGTH, Output, Refusal } from "@binjson/core/internal";
import { noFloats, noValues } from "../numbers.ts";
import { Kind } from "../tags.ts";
import { TextMap } from "./text-map.ts";

/** What a draft has in place of a shape. These follow the last `Kind` of a scalar. */
export enum Container {
  Array = 9,
  Object,
}

/** A value that is neither a number nor a constant. In a draft, all of these have `Kind.Item`. */
export type Scalar = string | bigint | Uint8Array;

/** Where values stand, such as under one key. It remembers the keys of the last two sorts of object there. */
export interface Place {
  last: KeyList | undefined;
  previous: KeyList | undefined;
}

export interface KeyList {
  readonly id: number;
  readonly keys: string[];
  readonly places: Place[];
  /** Whether the keys are long or many enough to meet a limit. */
  readonly isLarge: boolean;
  /** How many objects have these keys. */
  uses: number;
}

/** A point between two values at the root of a draft: the length that each of its lists had then. */
export interface Mark {
  readonly count: number;
  readonly kinds: number;
  readonly numbers: number;
  readonly scalars: number;
}

const START: Mark = { count: 0, kinds: 0, numbers: 0, scalars: 0 };

/** Values in the order of a walk, with every hook and rule applied. Only then can a layout be chosen for them. */
export class Draft {
  /** A byte for each value. */
  readonly kinds: Output;
  /** Each number and date, each array's length, and the id of each object's keys. */
  readonly numbers: number[];
  readonly scalars: Scalar[];
  readonly keyLists: KeyList[];
  readonly top: Place = newPlace();
  /** How many values stand at the root. */
  count = 0;
  /** The characters and bytes that were added to `scalars` and `keyLists`. */
  textSize = 0;
  private readonly keyListsByName = new TextMap<KeyList>();

  constructor(kinds: Output, numbers = noFloats(), scalars = noValues<Scalar>(), keyLists: KeyList[] = []) {
    this.kinds = kinds;
    this.numbers = numbers;
    this.scalars = scalars;
    this.keyLists = keyLists;
  }

  /** How many values it has, at any depth. */
  get size(): number {
    return this.kinds.offset;
  }

  addConstant(kind: Kind): void {
    this.kinds.writeU8(kind);
  }

  addNumber(kind: Kind | Container, number: number): void {
    this.kinds.writeU8(kind);
    this.numbers.push(number);
  }

  addScalar(value: Scalar, size: number): void {
    this.kinds.writeU8(Kind.Item);
    this.scalars.push(value);
    this.textSize += size;
  }

  /** Adds an object, whose values must follow. */
  addObject(place: Place, keys: string[]): KeyList {
    let list = place.last;
    if (list === undefined || !areSame(list.keys, keys)) {
      const { previous } = place;
      place.previous = list;
      place.last = list = previous && areSame(previous.keys, keys) ? previous : this.keyListOf(keys);
    }
    list.uses++;
    this.addNumber(Container.Object, list.id);
    return list;
  }

  mark(): Mark {
    return { count: this.count, kinds: this.size, numbers: this.numbers.length, scalars: this.scalars.length };
  }

  /** Drops the values after the mark. */
  rollBack({ count, kinds, numbers, scalars }: Mark): void {
    this.count = count;
    this.kinds.offset = kinds;
    this.numbers.length = numbers;
    this.scalars.length = scalars;
  }

  /** Copies of the values before the mark and of those after it, to be written apart. */
  splitAt(mark: Mark): Draft[] {
    return [this.slice(START, mark), this.slice(mark, this.mark())];
  }

  private slice(start: Mark, end: Mark): Draft {
    const kinds = new Output(new Uint8Array(0));
    kinds.writeBytes(this.kinds.bytes.subarray(start.kinds, end.kinds));
    const numbers = this.numbers.slice(start.numbers, end.numbers);
    const part = new Draft(kinds, numbers, this.scalars.slice(start.scalars, end.scalars), this.keyLists);
    part.count = end.count - start.count;
    return part;
  }

  private keyListOf(keys: string[]): KeyList {
    const name = nameOf(keys);
    let list = this.keyListsByName.get(name);
    if (list === undefined) {
      // Only a key that JSON escapes can hold a lone surrogate.
      if (name.includes("\\ud")) checkDistinct(keys);
      list = { id: this.keyLists.length, keys, places: [], isLarge: name.length > MAX_HASHED_LENGTH, uses: 0 };
      this.keyListsByName.set(name, list);
      this.keyLists.push(list);
      this.textSize += name.length;
    }
    return list;
  }
}

export function newPlace(): Place {
  return { last: undefined, previous: undefined };
}

export function tooLarge(): Refusal {
  return new Refusal("range", "a value that is larger than JavaScript allows", "split it into smaller ones");
}

function nameOf(keys: string[]): string {
  try {
    return JSON.stringify(keys);
  } catch (error) {
    throw isStackOverflow(error) ? error : tooLarge();
  }
}

function areSame(some: string[], others: string[]): boolean {
  if (some.length !== others.length) return false;
  for (let index = 0; index < some.length; index++) {
    if (some[index] !== others[index]) return false;
  }
  return true;
}
