import type { Hook } from "@binjson/core";
import {
  DEFAULT_MAX_EMPTY_ITEMS,
  type Fields,
  isArrayIndex,
  isPlainArray,
  isPlainObject,
  OMITTED,
  Refusal,
  wellFormed,
  writeVarint,
} from "@binjson/core/internal";
import { needsNoResolving, plainKeys, plainValues, resolveFields } from "@binjson/core/internal/loops";
import { type Layout, placesUnder, placeUnder } from "../model/layout.ts";
import type { Choice, Place, Shape } from "../model/places.ts";
import type { EncodeOptions } from "../options.ts";
import { HEADER_SIZE, ITEM_WEIGHT, LONG_BODY, Plain } from "../tags.ts";
import { areSame, chooseLength, chooseShape, menuOf } from "./choose.ts";
import { ScalarWriter } from "./scalars.ts";
import { Workspace } from "./workspace.ts";

const [NULL, FALSE, TRUE] = [0, 1, 2];
/** A list of keys is looked for among this many of the latest that start alike. */
const MAX_LOOKS = 16;

/** Writes a message by walking the places of its model. */
export class Writer extends ScalarWriter {
  readonly shapes: { readonly top: Place };

  /** The lists of keys that the message has spelled, under their first key. */
  private keyLists: Map<string, { keys: string[]; index: number }[]> | undefined = undefined;
  private keyListCount = 0;

  constructor(options: EncodeOptions, layout: Layout) {
    super(options, layout);
    this.shapes = { top: layout.root };
  }

  override writeMessage(value: unknown, replacer: Hook | undefined): void {
    this.weight = ITEM_WEIGHT;
    this.workspace = Workspace.borrow(this.layout);
    this.coder = this.workspace.coder;
    try {
      super.writeMessage(value, replacer);
      this.writeBody();
    } finally {
      this.workspace.giveBack();
      this.past.clear();
      this.keyLists = undefined;
      this.keyListCount = 0;
    }
  }

  private writeBody(): void {
    const { output, coder } = this;
    const { id } = this.layout;
    const codedSize = coder.finish();
    // Padding buys a very large value the allowance that it needs from a reader with default limits.
    const size = Math.max(codedSize, Math.ceil(this.weight / ITEM_WEIGHT) - DEFAULT_MAX_EMPTY_ITEMS - HEADER_SIZE);
    output.writeU8(id >> 12);
    output.writeU8(id >> 4);
    output.writeU8((id << 4) | Math.min(size, LONG_BODY));
    if (size >= LONG_BODY) writeVarint(output, size - LONG_BODY);
    const start = output.claim(size);
    const { bytes } = output;
    const { digits } = coder;
    for (let index = 0; index < codedSize; index++) bytes[start + index] = digits[index];
    if (size > codedSize) bytes.fill(0, start + codedSize, start + size);
  }

  writeValue(value: unknown, key: string | number, depth: number, place: Place): boolean {
    if (typeof value === "string") this.writeStringAt(value, place);
    else if (typeof value === "number") this.writeNumberAt(value, place);
    else if (typeof value === "boolean") this.writeSingleton(value ? TRUE : FALSE, place);
    else if (value === null) this.writeSingleton(NULL, place);
    else if (isPlainArray(value)) this.writeArray(value, depth, place);
    else if (isPlainObject(value)) this.writeObject(value, plainKeys(value), depth, place);
    else {
      const resolved = this.resolve(value, key);
      this.writeResolved(resolved, depth, place);
      return resolved !== OMITTED;
    }
    return true;
  }

  protected override writeSpecial(_value: unknown, _depth: number, place: Place): boolean {
    this.place = place;
    return false;
  }

  protected writeArray(array: unknown[], depth: number, place: Place): void {
    const { length } = array;
    this.nesting.enter(array, depth);
    this.writeLength(chooseLength(menuOf(place).arrays, length), Plain.Array, length, place);
    this.weight += ITEM_WEIGHT * length;
    const { items } = place;
    const last = items.length - 1;
    let index = 0;
    try {
      for (; index < length; index++) {
        const itemPlace = items[Math.min(index, last)];
        if (!this.writeValue(array[index], index, depth + 1, itemPlace)) this.writeSingleton(NULL, itemPlace);
      }
    } catch (error) {
      throw Refusal.within(error, array, index);
    }
  }

  private writeLength(choice: Choice | undefined, plain: Plain, length: number, place: Place): void {
    if (choice === undefined) {
      this.writePlain(place, plain);
      this.coder.writeCount(this.layout.countTable, length);
    } else {
      this.writeSymbol(place, choice.symbol);
      this.coder.writeUniform(length - choice.base, choice.count);
    }
  }

  protected writeObject(object: Fields, allKeys: string[], depth: number, place: Place): void {
    this.nesting.enter(object, depth);
    let keys = allKeys;
    let values = plainValues(object, keys, keys.length > 0 && isArrayIndex(keys[0]));
    // It must be known first which fields are left out.
    const isResolved = !needsNoResolving(values);
    if (isResolved) ({ keys, values } = resolveFields(this, object, keys, values, depth + 1));
    const places = this.writeKeys(keys, place);
    let index = 0;
    try {
      for (; index < keys.length; index++) {
        const value = values[index];
        if (isResolved) this.writeResolved(value, depth + 1, places[index]);
        else if (!this.writeValue(value, keys[index], depth + 1, places[index]))
          this.writeSingleton(NULL, places[index]);
      }
    } catch (error) {
      throw Refusal.within(error, object, keys[index]);
    }
  }

  /** Gives the places of the values. */
  private writeKeys(keys: string[], place: Place): Place[] {
    this.weight += 2 * ITEM_WEIGHT * keys.length;
    const choice = chooseShape(menuOf(place), keys);
    if (choice === undefined) return this.writeUnexpectedKeys(keys, place);
    const shape = choice.shape as Shape;
    this.writeSymbol(place, choice.symbol);
    this.weight += shape.keysLength;
    return shape.places;
  }

  private writeUnexpectedKeys(keys: string[], place: Place): Place[] {
    const { coder, layout } = this;
    const choice = chooseLength(menuOf(place).objects, keys.length);
    // A few keys are cheaper to spell.
    const shape =
      keys.length < (place.fields ? 3 : 1) || place.others !== layout.blank
        ? undefined
        : findAmong(layout.shapesByKey.get(keys[0]), keys);
    if (shape) {
      this.writePlain(place, Plain.KnownShape);
      coder.writeUniform(shape.index, layout.shapes.length);
      this.weight += shape.keysLength;
      return placesUnder(place, shape);
    }
    const earlier = choice && keys.length < 4 ? undefined : findAmong(this.keyLists?.get(keys[0]), keys);
    if (earlier) {
      this.writePlain(place, Plain.SameKeys);
      coder.writeUniform(earlier.index, this.keyListCount);
      for (const key of keys) this.weight += key.length;
    } else {
      this.checkKeys(keys);
      this.writeLength(choice, Plain.Object, keys.length, place);
      for (const key of keys) this.writeStringAt(key, place.keys);
      if (keys.length > 0) this.listKeys(keys);
    }
    // The reader finds the place by the key as it arrives.
    return keys.map((key) => placeUnder(layout, place, wellFormed(key)));
  }

  private listKeys(keys: string[]): void {
    const entry = { keys, index: this.keyListCount++ };
    this.keyLists ??= new Map();
    const alike = this.keyLists.get(keys[0]);
    if (alike === undefined) this.keyLists.set(keys[0], [entry]);
    else if (alike.unshift(entry) > MAX_LOOKS) alike.pop();
  }
}

function findAmong<Entry extends { keys: string[] }>(entries: Entry[] | undefined, keys: string[]): Entry | undefined {
  return entries?.find((entry) => areSame(entry.keys, keys));
}
