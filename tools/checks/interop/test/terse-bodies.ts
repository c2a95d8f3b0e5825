// Spells a message's body symbol by symbol, for values that the encoder would spell in another way.
// A step is a start, a width and the total that they are part of.

const PLAIN = [84, 74, 74, 39, 212, 117, 84, 58, 74, 70, 46, 54, 134, 134, 93, 93, 79, 74, 58];
const COUNTS = Array.from({ length: 64 }, (_, index) => (index < 4 ? 230 : index < 10 ? 200 : index < 16 ? 120 : 55));

export function symbol(weights, index) {
  const cubes = (end) => weights.slice(0, end).reduce((sum, weight) => sum + weight ** 3, 0);
  const start = (at) => at + Math.floor((cubes(at) * (32768 - weights.length)) / cubes(weights.length));
  return [[start(index), start(index + 1) - start(index), 32768]];
}

export function uniform(value, n) {
  if (n <= 65536) return [[value, 1, n]];
  return [[value % 4096, 1, 4096], ...uniform(Math.floor(value / 4096), Math.ceil(n / 4096))];
}

function count(value) {
  if (value < 4) return symbol(COUNTS, value);
  const log = 31 - Math.clz32(value);
  const size = 2 ** (log - 1);
  return [...symbol(COUNTS, 2 * log + Math.floor(value / size) - 2), ...uniform(value % size, size)];
}

function integer(value) {
  const length = Math.abs(value).toString(2).length;
  const least = 2 ** (length - 1);
  return [...uniform(length, 54), ...uniform(Math.abs(value) - least, least), ...uniform(Number(value < 0), 2)];
}

const plain = (index, ...rest) => [symbol(PLAIN, index), ...rest].flat();

/** The steps of some plain values. Integers are not 0. */
export const spell = {
  null: () => plain(0),
  array: (length) => plain(14, count(length)),
  emptyObject: () => plain(15, count(0)),
  keyList: () => plain(16),
  date: (time) => plain(9, integer(time)),
  wholeFloat: (value) => plain(18, integer(value)),
  raw: (...bytes) => plain(12, count(bytes.length), ...bytes.map((byte) => uniform(byte, 256))),
  bigint(digits, sign = 0) {
    const steps = [...digits].map((digit) => uniform(Number.parseInt(digit, 16), 16));
    return plain(10, count(digits.length / 2), ...steps, uniform(sign, 2));
  },
  float(value) {
    const bytes = Buffer.alloc(8);
    bytes.writeDoubleBE(value);
    return plain(8, uniform(bytes.readUInt32BE(0), 2 ** 32), uniform(bytes.readUInt32BE(4), 2 ** 32));
  },
};

export function bodyOf(steps) {
  let [low, range, size] = [0n, 2 ** 24, 1];
  for (const [start, width, total] of steps) {
    const unit = Math.floor(range / total);
    low += BigInt(unit * start);
    for (range = unit * width; range <= 2 ** 22; range *= 256) [low, size] = [low * 256n, size + 1];
  }
  return Buffer.from(((low + 0xffffn) >> 16n).toString(16).padStart(2 * size, "0"), "hex");
}
