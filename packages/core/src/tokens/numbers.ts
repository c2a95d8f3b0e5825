import type { Input } from "../bytes/input.ts";
import { read64 } from "../bytes/int64.ts";
import { Token } from "./token.ts";

const NUMBERS = {
  uint8: [1, (input) => input.readU8()],
  int8: [1, (input) => input.readI8()],
  uint16: [2, (input, littleEndian) => input.readU16(littleEndian)],
  int16: [2, (input, littleEndian) => input.readI16(littleEndian)],
  uint32: [4, (input, littleEndian) => input.readU32(littleEndian)],
  int32: [4, (input, littleEndian) => input.readI32(littleEndian)],
  uint64: [8, (input, littleEndian) => read64(input, false, littleEndian)],
  int64: [8, (input, littleEndian) => read64(input, true, littleEndian)],
  float32: [4, (input, littleEndian) => input.readF32(littleEndian)],
  float64: [8, (input, littleEndian) => input.readF64(littleEndian)],
} satisfies Record<string, [size: number, read: (input: Input, littleEndian: boolean) => number | bigint]>;

export type NumberType = keyof typeof NUMBERS;

/** The token of a plain number of fixed width. */
export function numberToken(type: NumberType, littleEndian: boolean): Token {
  const [size, read] = NUMBERS[type];
  return Token.fixed(type, size, (input) => read(input, littleEndian));
}
