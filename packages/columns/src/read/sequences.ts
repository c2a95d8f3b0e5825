import { type Input, readVarint } from "@binjson/core/internal";
import { powerOfTen, stepped } from "../decimals.ts";
import { NO_NUMBERS, newNumbers } from "../numbers.ts";
import { Coding, IS_LITTLE_ENDIAN, MAX_PLACES, MAX_VARINT_SIZE } from "../tags.ts";
import { noSuchEntry, tooManyBits } from "./faults.ts";

/** A varint that a number holds exactly. */
export function readCount(input: Input): number {
  const count = readVarint(input, MAX_VARINT_SIZE);
  if (typeof count !== "number") throw tooManyBits(input);
  return count;
}

/**
 * Reads `count` numbers. The caller has checked `count` against the limits.
 * @param highest the highest coding that may stand here
 */
export function readSequence(input: Input, count: number, highest: Coding = Coding.Patched): Float64Array {
  if (count === 0) return NO_NUMBERS;
  const coding: Coding = input.readU8();
  if (coding > highest) throw input.unexpected(coding, "a coding");
  switch (coding) {
    case Coding.Varints:
      return readVarints(input, count);
    case Coding.Same:
      return newNumbers(count).fill(readCount(input));
    case Coding.Floats:
      return readFloats(input, count);
    case Coding.Runs:
      return readRuns(input, count);
    case Coding.Signed:
      return unzigzagAll(readSequence(input, count, Coding.Runs));
    case Coding.Deltas:
      return sumUp(readSequence(input, count, Coding.Signed));
    case Coding.Decimals:
      return readDecimals(input, count);
    case Coding.Patched:
      return readPatched(input, count);
  }
}

function readVarints(input: Input, count: number): Float64Array {
  const values = newNumbers(count);
  const { bytes, end } = input;
  let at = input.offset;
  for (let index = 0; index < count; index++) {
    // Most take one byte or two, and are read in place.
    const hasTwoBytes = at + 1 < end;
    if (hasTwoBytes && bytes[at] < 0x80) {
      values[index] = bytes[at];
      at += 1;
    } else if (hasTwoBytes && bytes[at + 1] < 0x80) {
      values[index] = (bytes[at] & 0x7f) | (bytes[at + 1] << 7);
      at += 2;
    } else {
      input.offset = at;
      values[index] = readCount(input);
      at = input.offset;
    }
  }
  input.offset = at;
  return values;
}

function readFloats(input: Input, count: number): Float64Array {
  const values = newNumbers(count);
  for (let index = 0; index < count; index++) values[index] = input.readF64(IS_LITTLE_ENDIAN);
  return values;
}

function readRuns(input: Input, count: number): Float64Array {
  const values = newNumbers(count);
  for (let index = 0; index < count; ) {
    const value = readCount(input);
    const end = index + readCount(input) + 1;
    if (end > count) throw input.error("invalid", "a run is longer than its sequence");
    while (index < end) values[index++] = value;
  }
  return values;
}

function unzigzagAll(values: Float64Array): Float64Array {
  for (let index = 0; index < values.length; index++) {
    // Halves an even number, and turns 1, 3, 5 into -1, -2, -3. A branch would be mispredicted half the time.
    const isNegative = values[index] & 1;
    values[index] = (values[index] + isNegative) * (0.5 - isNegative);
  }
  return values;
}

function sumUp(values: Float64Array): Float64Array {
  for (let index = 1; index < values.length; index++) values[index] += values[index - 1];
  return values;
}

function readDecimals(input: Input, count: number): Float64Array {
  const places = input.readU8();
  if (places > MAX_PLACES) throw input.unexpected(places, "a number of decimal places");
  const integers = readSequence(input, count, Coding.Deltas);
  const steps = readSequence(input, count, Coding.Deltas);
  return scaleDown(integers, steps, powerOfTen(places));
}

function scaleDown(values: Float64Array, steps: Float64Array, scale: number): Float64Array {
  for (let index = 0; index < values.length; index++) values[index] = stepped(values[index] / scale, steps[index]);
  return values;
}

function readPatched(input: Input, count: number): Float64Array {
  const patchCount = readCount(input);
  if (patchCount > count) throw input.error("invalid", "a sequence has more patches than numbers");
  const positions = readSequence(input, patchCount, Coding.Decimals);
  const patches = readSequence(input, patchCount, Coding.Decimals);
  const values = readSequence(input, count, Coding.Decimals);
  for (let index = 0; index < patchCount; index++) {
    const position = positions[index];
    if (values[position] === undefined) throw noSuchEntry(input, "number", position);
    values[position] = patches[index];
  }
  return values;
}
