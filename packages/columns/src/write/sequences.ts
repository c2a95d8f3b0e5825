// Picks a coding for a sequence of numbers, by estimates of what is smallest after compression. The functions write over
// the sequences that they get.

import { type Output, writeTaggedVarint, writeVarint } from "@binjson/core/internal";
import { MAX_INTEGER, placesOf, powerOfTen, stepped, stepsBetween } from "../decimals.ts";
import { newNumbers, numbersOf } from "../numbers.ts";
import { Coding, IS_LITTLE_ENDIAN, MAX_VARINT_SIZE } from "../tags.ts";

const SAMPLES = 64;
/** Arithmetic leaves a decimal a few steps off, as in 0.1 + 0.2. */
const TOLERANCE = 1e-15;
const MAX_STEPS = 64;
/** What a float and a patch are taken to cost after compression. */
const FLOAT_BITS = 50;
const PATCH_BITS = 80;
/** What deltas must save on a sample, in bits. */
const MIN_DELTA_GAIN = 16;

/** For any numbers. Here as below, an empty sequence takes no bytes. */
export function writeNumbers(output: Output, values: Float64Array): void {
  if (areSmallIntegers(values)) {
    writeIntegers(output, values);
    return;
  }
  const places = likelyPlaces(values);
  if (places < 0) writeFloats(output, values);
  else writeDecimals(output, values, places);
}

function areSmallIntegers(values: Float64Array): boolean {
  for (let index = 0; index < values.length; index++) {
    if (!isSmallInteger(values[index])) return false;
  }
  return true;
}

/** `-0` is none, and adding 0 turns it into 0. */
function isSmallInteger(value: number): boolean {
  return Math.abs(value) < MAX_INTEGER && Object.is(Math.floor(value) + 0, value);
}

/** The decimal places that cost least in a sample, where a value that needs more is a patch. -1 is for floats. */
function likelyPlaces(values: Float64Array): number {
  const length = Math.min(values.length, SAMPLES);
  const sample = Array.from({ length }, (_, index) => values[Math.floor((index * values.length) / length)]);
  const needs = sample.map((value) => placesOf(value, TOLERANCE));
  let best = -1;
  let least = FLOAT_BITS * length;
  for (const places of new Set(needs)) {
    const scale = powerOfTen(places);
    const bits = needs.reduce(
      (sum, need, index) => sum + (need < 0 || need > places ? PATCH_BITS : bitsOf(sample[index] * scale)),
      0,
    );
    if (bits < least) {
      best = places;
      least = bits;
    }
  }
  return best;
}

function writeDecimals(output: Output, values: Float64Array, places: number): void {
  const scale = powerOfTen(places);
  const steps = newNumbers(values.length);
  const patchPositions: number[] = [];
  const patches: number[] = [];
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    const integer = Math.floor(value * scale + 0.5);
    const near = integer / scale;
    const step = near === value ? 0 : stepsBetween(near, value);
    if (Math.abs(integer) < MAX_INTEGER && Math.abs(step) < MAX_STEPS && Object.is(stepped(near, step), value)) {
      values[index] = integer;
      steps[index] = step;
    } else {
      // What the patch covers repeats its neighbour, which costs least.
      values[index] = index === 0 ? 0 : values[index - 1];
      patchPositions.push(index);
      patches.push(value);
    }
  }
  if (patches.length > 0) {
    output.writeU8(Coding.Patched);
    writeVarint(output, patches.length);
    writeIntegers(output, numbersOf(patchPositions));
    writeFloats(output, patches);
  }
  output.writeTagged8(Coding.Decimals, places);
  writeIntegers(output, values);
  writeWithoutDeltas(output, steps);
}

function writeFloats(output: Output, values: Iterable<number>): void {
  output.writeU8(Coding.Floats);
  for (const value of values) {
    const at = output.claim(8);
    output.view.setFloat64(at, value, IS_LITTLE_ENDIAN);
  }
}

function bitsOf(value: number): number {
  const size = Math.abs(value);
  return size < 2 ** 32 ? 32 - Math.clz32(size) : 64 - Math.clz32(size / 2 ** 32);
}

/** Differences hide the repeats that a compressor would find, so they must win clearly. */
function gainsByDeltas(values: Float64Array): boolean {
  // Some 256 samples, at an odd stride so that they do not fall in step with pairs.
  const stride = (values.length >> 8) | 1;
  let gain = -MIN_DELTA_GAIN;
  for (let index = 1; index < values.length; index += stride) {
    gain += 0.9 * bitsOf(values[index]) - bitsOf(values[index] - values[index - 1]) - 1;
  }
  return gain > 0;
}

/** For integers below `MAX_INTEGER`. */
export function writeIntegers(output: Output, values: Float64Array): void {
  if (gainsByDeltas(values) && !areAllEqual(values)) {
    output.writeU8(Coding.Deltas);
    for (let index = values.length - 1; index > 0; index--) values[index] -= values[index - 1];
  }
  writeWithoutDeltas(output, values);
}

function areAllEqual(values: Float64Array): boolean {
  for (let index = 1; index < values.length; index++) {
    if (values[index] !== values[0]) return false;
  }
  return true;
}

/** For integers below `MAX_INTEGER` that follow no trend, such as kinds and lengths. */
export function writeWithoutDeltas(output: Output, values: Float64Array): void {
  const { length } = values;
  if (length === 0) return;
  let runs = 1;
  let isSigned = values[0] < 0;
  for (let index = 1; index < length; index++) {
    runs += Number(values[index] !== values[index - 1]);
    isSigned ||= values[index] < 0;
  }
  if (isSigned) {
    output.writeU8(Coding.Signed);
    zigzagAll(values);
  }
  if (runs === 1) writeTaggedVarint(output, Coding.Same, values[0]);
  // A run takes two varints, and a compressor finds short ones by itself.
  else if (3 * runs + 4 < length) writeRuns(output, values);
  else writeVarints(output, values);
}

function zigzagAll(values: Float64Array): void {
  // Doubles a number, and turns -1, -2, -3 into 1, 3, 5. A branch would be mispredicted half the time.
  for (let index = 0; index < values.length; index++) values[index] = Math.abs(2 * values[index] + 0.5) - 0.5;
}

function writeRuns(output: Output, values: Float64Array): void {
  output.writeU8(Coding.Runs);
  for (let start = 0; start < values.length; ) {
    let end = start + 1;
    while (end < values.length && values[end] === values[start]) end++;
    writeVarint(output, values[start]);
    writeVarint(output, end - start - 1);
    start = end;
  }
}

/** Reserves room once, where `writeVarint` would measure each number. */
export function writeVarints(output: Output, values: Float64Array): void {
  let at = output.reserve(1 + MAX_VARINT_SIZE * values.length);
  const { bytes } = output;
  bytes[at++] = Coding.Varints;
  for (let index = 0; index < values.length; index++) {
    let wide = values[index];
    for (; wide > 0x7fffffff; wide = Math.floor(wide / 0x80)) bytes[at++] = wide | 0x80;
    let rest = wide | 0;
    for (; rest >= 0x80; rest >>= 7) bytes[at++] = rest | 0x80;
    bytes[at++] = rest;
  }
  output.offset = at;
}
