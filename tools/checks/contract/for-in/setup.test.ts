import { decode, encode } from "@binjson/msgpack";
import { expect, it } from "vitest";

it("runs on the walk that reads each value in its turn, as JSON.stringify does", () => {
  const changing = { first: { toJSON: () => ++changing.second }, second: 1 };
  expect(decode(encode(changing))).toEqual({ first: 2, second: 2 });
});
