import { Channel, commonTemplate, dictionary, nullable, optional, toTemplate, types } from "@binjson/leon";
import { expect, it } from "vitest";
import { caught } from "../../../tools/checks/contract/kit/errors.ts";
import { keys } from "../../../tools/checks/contract/kit/samples.ts";
import { show } from "../../../tools/checks/contract/kit/wire.ts";

const { UINT8, STRING, DYNAMIC } = types;

for (const [items, type] of [
  [[0, 255], UINT8],
  [[-1, 127], types.CHAR],
  [[-1, 128], types.SHORT],
  [[1, 65536], types.UNSIGNED_INT],
  [[-1, 65536], types.INT],
  [[-1, 2 ** 32 - 1], types.DOUBLE],
  [[1, -0, NaN], types.FLOAT],
  [[0.5, 2 ** 24 + 1], types.DOUBLE],
  [[new Date(0), new Date(1000)], types.DATE],
  [[new Date(0), new Date(1)], types.DATE_MS],
  [[new Uint8Array(1)], types.BUFFER],
  [[/a/], types.REGEXP],
  [[null, "a"], nullable(STRING)],
  [[1, "a"], DYNAMIC],
  [[1, undefined], DYNAMIC],
  [[null], DYNAMIC],
  [[{}, {}], DYNAMIC],
  [[], DYNAMIC],
  [[[], [true]], [types.BOOLEAN]],
  [
    [
      { a: 1, c: 1 },
      { a: 1, b: null, c: 1 },
      { b: "", c: 1 },
    ],
    { a: optional(UINT8), b: optional(nullable(STRING)), c: UINT8 },
  ],
  [
    [
      { a: 1, b: 2 },
      { b: 1, a: 2 },
    ],
    dictionary(UINT8),
  ],
  [keys(20).map((key) => ({ [key]: 1 })), dictionary(UINT8)],
  [[Object.fromEntries(keys(300).map((key) => [key, ""]))], dictionary(STRING)],
]) {
  it(`holds all of ${show(items)} as ${JSON.stringify(type)}`, () => {
    expect(toTemplate(items)).toStrictEqual([type]);
    expect(commonTemplate(items.values())).toStrictEqual(type);
    const channel = Channel([type]);
    expect(channel.decode(channel.encode(items))).toStrictEqual(items);
  });
}

it("leaves deep data dynamic", () => {
  const text = `${"[".repeat(900)}${"]".repeat(900)}`;
  const channel = Channel(toTemplate(JSON.parse(text)));
  expect(JSON.stringify(channel.decode(channel.encode(JSON.parse(text))))).toBe(text);
});

it("refuses a value that contains itself", () => {
  const loop = { list: [] };
  loop.list.push(loop, loop);
  expect(caught(() => toTemplate(loop))).toMatchObject({ name: "EncodeError", code: "cycle", path: "$.list[0]" });
});
