import { type Input, readVarint } from "@binjson/core/internal";
import { powerOfTen, stepped } from "../decimals.ts";
import { newNumbers } from "../numbers.ts";
import { Coding, IS_LITTLE_ENDIAN, MAX_PLACES } from "../tags.ts";

/** A varint that a number holds exactly. */
export function readCount(input: Input): number {
  const count = readVarint(input, 8);
  if (typeof count === "number") return count;
  throw input.error("invalid", "an integer has more than 53 bits");
}

export const NO_NUMBERS = /* @__PURE__ */ new Float64Array(0);

/** The caller has checked `count` against the limits. */
export function readSequence(input: Input, count: number, outer: number = Coding.Patched + 1): Float64Array {
  if (count === 0) return NO_NUMBERS;
  const coding = input.readU8();
  if (coding >= outer) throw input.unexpected(coding, "a coding");
  if (coding === Coding.Patched) return readPatched(input, count);
  if (coding === Coding.Decimals) return readDecimals(input, count);
  const values = coding < Coding.Signed ? newNumbers(count) : readSequence(input, count, coding);
  FILLERS[coding](values, input);
  return values;
}

/** In the order of their codings. */
const FILLERS: ((values: Float64Array, input: Input) => void)[] = [
  fillVarints,
  fillSame,
  fillFloats,
  fillRuns,
  unzigzagAll,
  sumUp,
];

function fillVarints(values: Float64Array, input: Input): void {
  const { bytes, end } = input;
  let at = input.offset;
  for (let index = 0; index < values.length; index++) {
    if (at + 1 < end && bytes[at] < 0x80) values[index] = bytes[at++];
    else if (at + 1 < end && bytes[at + 1] < 0x80) values[index] = (bytes[at++] & 0x7f) | (bytes[at++] << 7);
    else {
      input.offset = at;
      values[index] = readCount(input);
      at = input.offset;
    }
  }
  input.offset = at;
}

function fillFloats(values: Float64Array, input: Input): void {
  for (let index = 0; index < values.length; index++) values[index] = input.readF64(IS_LITTLE_ENDIAN);
}

function fillRuns(values: Float64Array, input: Input): void {
  for (let index = 0; index < values.length; ) {
    const value = readCount(input);
    const end = index + readCount(input) + 1;
    if (end > values.length) throw input.error("invalid", "a run is longer than its sequence");
    while (index < end) values[index++] = value;
  }
}

function unzigzagAll(values: Float64Array): void {
  for (let index = 0; index < values.length; index++) {
    const sign = values[index] & 1;
    values[index] = (values[index] + sign) * (0.5 - sign);
  }
}

function sumUp(values: Float64Array): void {
  for (let index = 1; index < values.length; index++) values[index] += values[index - 1];
}

function fillSame(values: Float64Array, input: Input): void {
  values.fill(readCount(input));
}

function readDecimals(input: Input, count: number): Float64Array {
  const places = input.readU8();
  if (places > MAX_PLACES) throw input.unexpected(places, "a number of decimal places");
  return scaled(
    readSequence(input, count, Coding.Decimals),
    readSequence(input, count, Coding.Decimals),
    powerOfTen(places),
  );
}

function scaled(values: Float64Array, steps: Float64Array, scale: number): Float64Array {
  for (let index = 0; index < values.length; index++) values[index] = stepped(values[index] / scale, steps[index]);
  return values;
}

function readPatched(input: Input, count: number): Float64Array {
  const length = readCount(input);
  if (length > count) throw input.error("invalid", "a sequence has more patches than numbers");
  const [places, patches, values] = [length, length, count].map((each) => readSequence(input, each, Coding.Patched));
  for (let index = 0; index < length; index++) {
    entryAt(input, values, places[index], "number");
    values[places[index]] = patches[index];
  }
  return values;
}

export function entryAt<Entry>(input: Input, table: ArrayLike<Entry>, index: number, name: string): Entry {
  const entry = table[index];
  if (entry === undefined) throw input.error("invalid", `there is no ${name} ${index}`);
  return entry;
}
