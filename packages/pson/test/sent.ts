import { expect } from "vitest";
import { fromHex, hex, toHex } from "../../../tools/checks/contract/kit/hex.ts";

/** A pair keeps a dictionary for each direction, so it can stand for both ends. */
export function expectSent(pair, value, bytes, received = value) {
  expect(toHex(pair.encode(value))).toBe(hex(bytes));
  expect(pair.decode(fromHex(bytes))).toStrictEqual(received);
}
