import { decode, decodeMulti, encode, encodeMany } from "@binjson/columns";
import { describe, expect, it } from "vitest";
import { caught } from "../../../tools/checks/contract/kit/errors.ts";

describe("a string that is no UTF-8, among strings with which it shares a prefix", () => {
  it.each([0, 30, 59])("is bytes at position %i, and leaves the others text", (position) => {
    const paths = Array.from({ length: 60 }, (_, id) => `/a/long/shared/path/${id}${id === position ? "~" : ""}`);
    const bytes = encodeMany(paths);
    bytes[bytes.lastIndexOf(0x7e)] = 0xff;
    const spoilt = Uint8Array.from(Buffer.from(paths[position].replace("~", "\xff"), "latin1"));
    expect([...decodeMulti(bytes, { invalidUtf8: "bytes" })]).toStrictEqual(paths.with(position, spoilt));
    const limited = { invalidUtf8: "bytes", maxStrLength: 21 };
    expect(caught(() => [...decodeMulti(bytes, limited)]).code).toBe("limit");
  });
});

describe("strings that are too long for the engine to hash", () => {
  const long = (id) => `${"a".repeat(id * 100)}b`.padEnd(16_400, "a");

  it.each([
    ["items", 20],
    ["columns", 3000],
  ])("are each stored once as %s", (_, length) => {
    const texts = Array.from({ length }, (_, index) => long((index * 7) % 10));
    const bytes = encode(texts);
    expect(Math.floor(bytes.length / 16_400)).toBeLessThanOrEqual(10);
    expect(decode(bytes).findIndex((text, index) => text !== texts[index])).toBe(-1);
  });

  it("come back from a run in which, as keys, they would together pass maxKeyCollisions", () => {
    const keyed = (start, length) =>
      Object.fromEntries(
        Array.from({ length }, (_, index) => [
          String(start + index)
            .padStart(300, "k")
            .padEnd(16_400, "k"),
          index,
        ]),
      );
    const values = [keyed(0, 50), keyed(50, 500)];
    expect([...decodeMulti(encodeMany(values))].map(Object.values)).toEqual(values.map(Object.values));
  });
});
