import { type EncodeOptions, Float, type Hook } from "@binjson/core";
import {
  type Fields,
  isArrayIndex,
  isInteger,
  isPlainArray,
  isPlainObject,
  OMITTED,
  Refusal,
  ValueWriter,
} from "@binjson/core/internal";
import { needsNoResolving, plainKeys, plainValues, resolveFields } from "@binjson/core/internal/loops";
import { FORMAT, Kind } from "../tags.ts";
import { Container, type Draft, newPlace, type Place } from "./draft.ts";

/** Past this many, keys are taken for data, whose values are alike. */
const MAX_FIELDS = 64;

/** Adds values to a draft. It spells no key, so core's loop, which predicts their bytes, would be dead weight here. */
export class Drafter extends ValueWriter<Place> {
  /** Set by its owner, before each message. */
  draft: Draft = undefined as never;
  protected override keepsUndefined = true;

  constructor(options: EncodeOptions) {
    super(FORMAT, options);
  }

  get shapes(): Draft {
    return this.draft;
  }

  override writeMessage(value: unknown, replacer: Hook | undefined): void {
    super.writeMessage(value, replacer);
    this.draft.count++;
  }

  writeValue(value: unknown, key: string | number, depth: number, place: Place): boolean {
    if (typeof value === "string") this.writeString(value);
    else if (typeof value === "number") this.writeNumber(value);
    else if (typeof value === "boolean") this.draft.addConstant(value ? Kind.True : Kind.False);
    else if (value === null) this.draft.addConstant(Kind.Null);
    else if (isPlainArray(value)) this.writeArray(value, depth, place);
    else if (isPlainObject(value)) this.writeObject(value, plainKeys(value), depth, place);
    else {
      const resolved = this.resolve(value, key);
      this.writeResolved(resolved, depth, place);
      return resolved !== OMITTED;
    }
    return true;
  }

  protected writeArray(array: unknown[], depth: number, place: Place): void {
    const { length } = array;
    this.nesting.enter(array, depth);
    this.draft.addNumber(Container.Array, length);
    let index = 0;
    try {
      for (; index < length; index++) {
        const item = array[index];
        if (typeof item === "number") this.writeNumber(item);
        else if (!this.writeValue(item, index, depth + 1, place)) this.draft.addConstant(Kind.Null);
      }
    } catch (error) {
      throw Refusal.within(error, array, index);
    }
  }

  protected writeObject(object: Fields, allKeys: string[], depth: number, place: Place): void {
    this.nesting.enter(object, depth);
    let keys = allKeys;
    let values = plainValues(object, keys, keys.length > 0 && isArrayIndex(keys[0]));
    // It must be known first which fields are left out.
    const isResolved = !needsNoResolving(values);
    if (isResolved) ({ keys, values } = resolveFields(this, object, keys, values, depth + 1));
    const { places, isLarge } = this.draft.addObject(place, keys);
    if (isLarge) this.checkKeyLimits(keys);
    let index = 0;
    try {
      for (; index < keys.length; index++) {
        const value = values[index];
        if (typeof value === "string") this.writeString(value);
        else if (typeof value === "number") this.writeNumber(value);
        else {
          const at = keys.length > MAX_FIELDS ? 0 : index;
          places[at] ??= newPlace();
          if (isResolved) this.writeResolved(value, depth + 1, places[at]);
          else if (!this.writeValue(value, keys[index], depth + 1, places[at])) this.draft.addConstant(Kind.Null);
        }
      }
    } catch (error) {
      throw Refusal.within(error, object, keys[index]);
    }
  }

  writeString(text: string): void {
    this.draft.addScalar(text, text.length);
  }

  writeNumber(value: number): void {
    this.draft.addNumber(Kind.Number, value);
  }

  protected override writeUndefined(): void {
    this.draft.addConstant(Kind.Undefined);
  }

  protected override writeDate(milliseconds: number): void {
    this.draft.addNumber(Kind.Date, milliseconds);
  }

  protected writeBigInt(value: bigint): void {
    this.draft.addScalar(value, value.toString(16).length);
  }

  /** A copy, since the caller may reuse the bytes before the block is written. */
  protected writeBinary(bytes: Uint8Array): void {
    this.draft.addScalar(new Uint8Array(bytes), bytes.length);
  }

  override isOwnType(value: object): boolean {
    return value instanceof Float;
  }

  protected override writeOwnType({ value }: Float): void {
    this.draft.addNumber(isInteger(value) ? Kind.WholeFloat : Kind.Number, value);
  }
}
