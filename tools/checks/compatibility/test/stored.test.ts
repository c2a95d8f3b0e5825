import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { fromHex } from "../../contract/kit/hex.ts";
import { readPackages } from "../src/entries.ts";
import { readers } from "./readers.ts";
import { spell } from "./spell.ts";

const FOLDER = new URL("vectors/", import.meta.url);
const NO_FORMATS = ["@binjson/core", "@binjson/compare"];

const cases = readdirSync(FOLDER)
  .filter((name) => name.endsWith(".json"))
  .flatMap((name) => JSON.parse(readFileSync(new URL(name, FOLDER), "utf8")));

test.each(cases)("$entry still opens $about", async (stored) => {
  const read = readers[stored.reader](await import(stored.entry), stored);
  expect(stored.rows).not.toEqual([]);
  for (const [hex, value] of stored.rows) {
    // As text, so that the order of keys counts.
    const opened = JSON.stringify(spell(await read(fromHex(hex))));
    expect(opened, `Users have stored ${hex}. Mend the decoder, never the row`).toBe(JSON.stringify(value));
  }
});

test("every format has stored messages and files", () => {
  const formats = readPackages(fileURLToPath(new URL("../../../..", import.meta.url))).filter(
    ({ name }) => !NO_FORMATS.includes(name),
  );
  const wanted = formats.flatMap(({ name }) => [name, `${name}/node`]);
  const missing = wanted.filter((entry) => !cases.some((stored) => stored.entry === entry));
  expect(missing, "Add a case to tools/checks/compatibility/test/vectors, as its README says").toEqual([]);
  expect(formats.length).toBeGreaterThanOrEqual(8);
});
