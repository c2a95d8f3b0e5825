import { type Input, readVarint } from "@binjson/core/internal";
import { powerOfTen, stepped } from "../decimals.ts";
import { Coding, IS_LITTLE_ENDIAN, MAX_PLACES } from "../tags.ts";

/** A varint that a number holds exactly. */
export function readCount(input: Input): number {
  const count = readVarint(input, 8);
  if (typeof count === "number") return count;
  throw input.error("invalid", "an integer has more than 53 bits");
}

/** The caller has checked `count` against the limits. */
export function readSequence(input: Input, count: number, outer: number = Coding.Patched + 1): number[] {
  if (count === 0) return [];
  const coding = input.readU8();
  if (coding >= outer) throw input.unexpected(coding, "a coding");
  const inner = (length = count): number[] => readSequence(input, length, coding);
  switch (coding) {
    case Coding.Varints:
      return readVarints(input, count);
    case Coding.Same:
      return new Array<number>(count).fill(readCount(input));
    case Coding.Floats: {
      const start = input.take(8 * count);
      return Array.from({ length: count }, (_, index) => input.view.getFloat64(start + 8 * index, IS_LITTLE_ENDIAN));
    }
    case Coding.Runs:
      return readRuns(input, count);
    case Coding.Signed:
      return signed(inner());
    case Coding.Deltas:
      return summed(inner());
    case Coding.Repeats: {
      const places = inner();
      return repeated(input, places, inner(countOf(0, places)));
    }
    case Coding.Decimals: {
      const places = input.readU8();
      if (places > MAX_PLACES) throw input.unexpected(places, "a number of decimal places");
      return scaled(inner(), powerOfTen(places), inner());
    }
    default: {
      const length = readCount(input);
      if (length > count) throw input.error("invalid", "a sequence has more patches than numbers");
      const [places, patches, values] = [inner(length), inner(length), inner()];
      for (const [index, place] of places.entries()) {
        entryAt(input, values, place, "a sequence");
        values[place] = patches[index];
      }
      return values;
    }
  }
}

function readVarints(input: Input, count: number): number[] {
  if (count > input.end - input.offset) throw input.truncated();
  const values = new Array<number>(count);
  for (let index = 0; index < count; index++) {
    const first = input.readU8();
    if (first < 0x80) values[index] = first;
    else {
      input.offset--;
      values[index] = readCount(input);
    }
  }
  return values;
}

function readRuns(input: Input, count: number): number[] {
  const values = new Array<number>(count);
  for (let index = 0; index < count; ) {
    const value = readCount(input);
    const end = index + readCount(input) + 1;
    if (end > count) throw input.error("invalid", "a run is longer than its sequence");
    while (index < end) values[index++] = value;
  }
  return values;
}

function signed(values: number[]): number[] {
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    values[index] = value & 1 ? -(value + 1) / 2 : value / 2;
  }
  return values;
}

function summed(values: number[]): number[] {
  for (let index = 1; index < values.length; index++) values[index] += values[index - 1];
  return values;
}

function scaled(values: number[], scale: number, steps: number[]): number[] {
  for (let index = 0; index < values.length; index++) {
    const value = values[index] / scale;
    values[index] = steps[index] === 0 ? value : stepped(value, steps[index]);
  }
  return values;
}

export function countOf(value: number, values: number[]): number {
  let count = 0;
  for (let index = 0; index < values.length; index++) if (values[index] === value) count++;
  return count;
}

/** For each place, the next of `distinct` if it is 0, or else the one that it counts to. */
export function repeated<Value>(input: Input, places: number[], distinct: Value[]): Value[] {
  if (distinct.length === places.length) return distinct;
  const values = new Array<Value>(places.length);
  for (let index = 0, known = 0; index < places.length; index++) {
    const place = places[index];
    if (place > known || place >>> 0 !== place) throw input.error("invalid", `a table has no entry ${place}`);
    values[index] = distinct[place === 0 ? known++ : place - 1];
  }
  return values;
}

export function entryAt<Entry>(input: Input, table: readonly Entry[], index: number, name: string): Entry {
  const entry = table[index];
  if (entry === undefined) throw input.error("invalid", `${name} has no entry ${index}`);
  return entry;
}
