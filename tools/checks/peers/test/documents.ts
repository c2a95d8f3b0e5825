import { realDocuments } from "@binjson/corpus";
import { expect } from "vitest";
import { toHex } from "../../contract/kit/hex.ts";

export const DOCUMENTS = realDocuments();

/** Shows only the bytes around the first difference, since a diff of megabytes takes minutes and tells less. */
export function expectSameBytes(ours, theirs) {
  if (Buffer.compare(ours, theirs) === 0) return;
  let offset = 0;
  while (ours[offset] === theirs[offset]) offset++;
  const around = (bytes) => toHex(bytes.subarray(Math.max(0, offset - 16), offset + 16));
  expect(around(ours), `the bytes around offset ${offset}`).toBe(around(theirs));
}

/** For JSON data. Unlike `toEqual`, this is quick on large documents and sees the order of keys. */
export function expectSameJson(actual, expected) {
  expectSameBytes(Buffer.from(JSON.stringify(actual)), Buffer.from(JSON.stringify(expected)));
}
