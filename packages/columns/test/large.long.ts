import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { decodeMulti, Gatherer } from "@binjson/columns";
import { readValues, writeValues } from "@binjson/columns/node";
import { expect, it, onTestFinished } from "vitest";

const gathered = (values) => {
  const gatherer = new Gatherer();
  return [...values.map((value) => gatherer.add(value)), gatherer.flush()];
};

it.each(["large.bjc", "large.bjc.gz"])(
  "writes to %s no run that is refused, of values that each read",
  async (name) => {
    const folder = mkdtempSync(join(tmpdir(), "binjson-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const sizes = [900_000, 100 * 2 ** 20 - 500_000, 3];
    await writeValues(
      join(folder, name),
      sizes.map((size) => new Uint8Array(size)),
    );
    const read = [];
    for await (const value of readValues(join(folder, name))) read.push(value.length);
    expect(read).toEqual(sizes);
  },
  120_000,
);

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
