import { decodeMulti, decodeStream, Gatherer } from "@binjson/columns";
import { expect, it } from "vitest";

const gathered = (values) => {
  const gatherer = new Gatherer();
  return [...values.map((value) => gatherer.add(value)), gatherer.flush()];
};

it("writes no run that a stream refuses, of values that it would each read", async () => {
  const sizes = [900_000, 100 * 2 ** 20 - 500_000, 3];
  const read = [];
  for await (const value of decodeStream(gathered(sizes.map((size) => new Uint8Array(size))))) read.push(value.length);
  expect(read).toEqual(sizes);
});

it("gathers more text in one column than a string can hold, and goes on", () => {
  const body = "x".repeat(2 ** 24);
  // As slices of one string, they take little memory until they are written.
  const texts = Array.from({ length: 33 }, (_, index) => body.slice(index));
  const [first, second, third] = gathered(["before", texts, "after"])
    .filter(({ length }) => length > 0)
    .flatMap((bytes) => [...decodeMulti(bytes)]);
  expect([first, third]).toEqual(["before", "after"]);
  expect(second.map((text, index) => text === texts[index])).toEqual(texts.map(() => true));
}, 120_000);
