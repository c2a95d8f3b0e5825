import { Gatherer } from "@binjson/columns";
import { expect, test } from "vitest";
import { endOfRun } from "../src/convert/run-end.ts";
import { stringifyJson } from "../src/json/stringify.ts";

test.each([
  ["text in any script", (id) => ({ text: `é語😀"\\\n\u0001 ${id}` })],
  ["numbers and constants", (id) => [id, -id / 7, 1e21, true, false, null, [], 2n ** 62n + BigInt(id)]],
  ["keys that vary", (id) => ({ [`key${id % 3000}`]: { a: 1, [`k${id % 7}`]: "x" }, empty: {} })],
])("foresees where the gatherer ends a run of %s", (_, valueAt) => {
  const gatherer = new Gatherer();
  let [text, isFull] = ["", false];
  for (let id = 0; !isFull; id++) {
    text += `${stringifyJson(valueAt(id))}\n`;
    isFull = gatherer.add(valueAt(id)).length > 0;
  }
  expect(endOfRun(Buffer.from(text + text))).toBe(Buffer.byteLength(text));
});
