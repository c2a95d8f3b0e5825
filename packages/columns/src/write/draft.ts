import { checkDistinct, type Output } from "@binjson/core/internal";
import { noFloats, noValues } from "../numbers.ts";

/** What a draft has in place of a shape. */
export enum Container {
  Array = 9,
  Object,
}

/** Where values stand, such as under one key. It remembers the keys of the last two sorts of object there. */
export interface Place {
  last?: KeyList;
  previous?: KeyList;
}

export interface KeyList {
  readonly id: number;
  readonly keys: string[];
  readonly places: Place[];
  /** How many objects have these keys. */
  uses: number;
}

/** Values in the order of a walk, with every hook and rule applied. Only then can a layout be chosen for them. */
export class Draft {
  /** A byte for each value. */
  readonly kinds: Output;
  /** Each number and date, each array's length, and the id of each object's keys. */
  readonly numbers = noFloats();
  /** Each string, bigint and binary item. */
  readonly others = noValues<string | bigint | Uint8Array>();
  readonly keyLists: KeyList[] = [];
  readonly top: Place = {};
  /** How many values stand at the root. */
  count = 0;
  /** The characters and bytes in `others` and `keyLists`. */
  textSize = 0;
  private readonly named = new Map<string, KeyList>();

  constructor(kinds: Output) {
    this.kinds = kinds;
  }

  keyListAt(place: Place, keys: string[]): KeyList {
    let list = place.last;
    if (list === undefined || !areSame(list.keys, keys)) {
      const { previous } = place;
      place.previous = list;
      place.last = list = previous && areSame(previous.keys, keys) ? previous : this.find(keys);
    }
    list.uses++;
    return list;
  }

  private find(keys: string[]): KeyList {
    const name = JSON.stringify(keys);
    let list = this.named.get(name);
    if (list === undefined) {
      // Only a key that JSON escapes can hold a lone surrogate.
      if (name.includes("\\ud")) checkDistinct(keys);
      list = { id: this.keyLists.length, keys, places: [], uses: 0 };
      this.named.set(name, list);
      this.keyLists.push(list);
      this.textSize += name.length;
    }
    return list;
  }
}

function areSame(some: string[], others: string[]): boolean {
  let index = some.length;
  if (index !== others.length) return false;
  while (index > 0 && some[index - 1] === others[index - 1]) index--;
  return index === 0;
}
