export const NO_NUMBERS = /* @__PURE__ */ new Float64Array(0);

const SLAB_LENGTH = 8192;
let slab = /* @__PURE__ */ new Float64Array(0);
let used = 0;

/** Zeros. Short ones share a slab, since a buffer of its own costs more than a hundred numbers do. */
export function newNumbers(length: number): Float64Array {
  if (length === 0) return NO_NUMBERS;
  if (length > SLAB_LENGTH / 4) return new Float64Array(length);
  if (used + length > slab.length) {
    slab = new Float64Array(SLAB_LENGTH);
    used = 0;
  }
  used += length;
  return slab.subarray(used - length, used);
}

export function numbersOf(values: number[]): Float64Array {
  if (values.length === 0) return NO_NUMBERS;
  const numbers = newNumbers(values.length);
  numbers.set(values);
  return numbers;
}

// V8 stops inlining a `push` that once had to change how its array holds items, so these start out as they will be.

export function noFloats(): number[] {
  return [0.5].slice(1);
}

export function noValues<Value>(): Value[] {
  return [undefined as Value].slice(1);
}
