// Picks a coding for a sequence of numbers, by estimates of what is smallest after compression.
import { isInteger, type Output, writeVarint } from "@binjson/core/internal";
import { MAX_INTEGER, placesOf, powerOfTen, stepped, stepsBetween } from "../decimals.ts";
import { Coding, IS_LITTLE_ENDIAN } from "../tags.ts";

const SAMPLES = 64;
/** Arithmetic leaves a decimal a few steps off, as in 0.1 + 0.2. */
const TOLERANCE = 1e-15;
const MAX_STEPS = 64;
/** What a float and a patch are taken to cost after compression. */
const FLOAT_BITS = 50;
const PATCH_BITS = 80;
/** A shorter sequence gains nothing by differences or a table. */
const MIN_MODELLED = 8;

/** For any numbers. */
export function writeNumbers(output: Output, values: number[]): void {
  if (values.every((value) => isInteger(value) && Math.abs(value) < MAX_INTEGER)) {
    writeIntegers(output, values);
    return;
  }
  const places = likelyPlaces(values);
  if (places < 0) {
    writeFloats(output, values);
    return;
  }
  const scale = powerOfTen(places);
  const [integers, steps, patchPlaces, patches]: number[][] = [[], [], [], []];
  let last = 0;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    const integer = Math.round(value * scale) || 0;
    const near = integer / scale;
    const step = near === value ? 0 : stepsBetween(near, value);
    const fits =
      Math.abs(integer) < MAX_INTEGER &&
      Math.abs(step) < MAX_STEPS &&
      Object.is(step === 0 ? near : stepped(near, step), value);
    if (fits) last = integer;
    else {
      patchPlaces.push(index);
      patches.push(value);
    }
    integers.push(last);
    steps.push(fits ? step : 0);
  }
  if (patches.length > 0) {
    output.writeU8(Coding.Patched);
    writeVarint(output, patches.length);
    writeIntegers(output, patchPlaces);
    writeFloats(output, patches);
  }
  output.writeTagged8(Coding.Decimals, places);
  writeIntegers(output, integers);
  writeIntegers(output, steps, Coding.Deltas);
}

/** The decimal places that cost least in a sample, where a value that needs more is a patch. -1 is for floats. */
function likelyPlaces(values: number[]): number {
  const stride = Math.ceil(values.length / SAMPLES);
  const sample = values.filter((_, index) => index % stride === 0);
  const needs = sample.map((value) => placesOf(value, TOLERANCE));
  let [best, least] = [-1, FLOAT_BITS * sample.length];
  for (const places of new Set(needs)) {
    const scale = powerOfTen(places);
    const bitsOf = (value: number, index: number): number =>
      needs[index] < 0 || needs[index] > places ? PATCH_BITS : Math.log2(Math.abs(value) * scale + 1);
    const bits = sample.reduce((sum, value, index) => sum + bitsOf(value, index), 0);
    if (bits < least) [best, least] = [places, bits];
  }
  return best;
}

function writeFloats(output: Output, values: number[]): void {
  output.writeU8(Coding.Floats);
  for (const value of values) {
    const at = output.claim(8);
    output.view.setFloat64(at, value, IS_LITTLE_ENDIAN);
  }
}

/** For each value 0 if it is new, or else its place among the distinct ones, counted from 1. */
export function repeatsIn<Value>(values: Value[]): [places: number[], distinct: Value[]] {
  const known = new Map<Value, number>();
  const places = values.map((value) => {
    const place = known.get(value);
    if (place === undefined) known.set(value, known.size + 1);
    return place ?? 0;
  });
  return [places, [...known.keys()]];
}

/** The bits that an integer's size tells. */
function bitsOf(value: number): number {
  const size = Math.abs(value);
  return size < 2 ** 32 ? 32 - Math.clz32(size) : 64 - Math.clz32(size / 2 ** 32);
}

/** For integers below `MAX_INTEGER`, in a coding below `outer`. An empty sequence takes no bytes. */
export function writeIntegers(output: Output, values: number[], outer: Coding = Coding.Decimals): void {
  const { length } = values;
  if (length === 0) return;
  let [runs, bits, deltaBits, last, least] = [0, 0, 0, 0, 0];
  for (let index = 0; index < length; index++) {
    const value = values[index];
    if (value !== last || index === 0) runs++;
    if (value < least) least = value;
    bits += bitsOf(value);
    deltaBits += bitsOf(value - last);
    last = value;
  }
  if (runs > 1 && length > MIN_MODELLED && outer > Coding.Deltas) {
    // Differences hide the repeats that a compressor would find, so they must win clearly.
    const deltaCost = (deltaBits + length + 16) / 0.9;
    const cost = Math.min(bits, deltaCost);
    const [places, distinct] = outer > Coding.Repeats && cost > 7 * length ? repeatsIn(values) : [values, values];
    if (distinct.length < length / 2 && length * bitsOf(distinct.length) < 0.9 * cost) {
      output.writeU8(Coding.Repeats);
      writeIntegers(output, places, Coding.Deltas);
      writeIntegers(output, distinct, Coding.Repeats);
      return;
    }
    if (deltaCost < bits) {
      output.writeU8(Coding.Deltas);
      writeIntegers(
        output,
        values.map((value, index) => (index > 0 ? value - values[index - 1] : value)),
        Coding.Deltas,
      );
      return;
    }
  }
  if (least < 0) {
    output.writeU8(Coding.Signed);
    writeIntegers(
      output,
      values.map((value) => (value < 0 ? -2 * value - 1 : 2 * value)),
      Coding.Signed,
    );
  } else if (runs === 1) {
    output.writeU8(Coding.Same);
    writeVarint(output, last);
  } else if (outer > Coding.Runs && runs * 3 + 4 < length) writeRuns(output, values);
  else writeVarints(output, values);
}

export function writeVarints(output: Output, values: number[]): void {
  output.writeU8(Coding.Varints);
  for (let index = 0; index < values.length; index++) {
    if (values[index] < 0x80) output.writeU8(values[index]);
    else writeVarint(output, values[index]);
  }
}

function writeRuns(output: Output, values: number[]): void {
  output.writeU8(Coding.Runs);
  for (let start = 0, end = 0; start < values.length; start = end) {
    while (values[end] === values[start]) end++;
    writeVarint(output, values[start]);
    writeVarint(output, end - start - 1);
  }
}
