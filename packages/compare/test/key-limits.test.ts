import { parseJson } from "@binjson/compare";
import { expect, it } from "vitest";

const objectOf = (count, keyAt) => `{${Array.from({ length: count }, (_, index) => `"${keyAt(index)}":"\\":{"`)}}`;

it("refuses JSON with hundreds of very long keys of one length, however they are escaped", () => {
  const text = objectOf(600, (index) => "\\u0061".repeat(index) + String(index).padStart(16_400 - index, "a"));
  expect(() => parseJson(text)).toThrow("more than 512 very long keys");
});

it("reads as many of different lengths", () => {
  expect(Object.keys(parseJson(objectOf(600, (index) => "a".repeat(16_400 + index))))).toHaveLength(600);
});
