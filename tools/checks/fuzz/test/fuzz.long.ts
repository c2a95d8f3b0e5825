import { codec } from "@binjson/msgpack";
import { expect, test } from "vitest";
import { fuzz } from "../src/run.ts";
import { targets } from "../src/targets.ts";

const shortRun = (target) => fuzz(target, 1, (inputs) => inputs < 150, { variety: 30, isTimed: false });
const firstFault = async (target) => (await shortRun(target)).faults[0].error;

test.each(targets)("$name gives a value or a DecodeError, the same in every way of reading", async (target) => {
  const { inputs, valid, faults } = await shortRun(target);
  expect(faults).toEqual([]);
  expect(valid).toBeGreaterThan(0);
  expect(valid).toBeLessThan(inputs);
});

test("finds a stream that disagrees, and an error of another type", async () => {
  const createStreamDecoder = () => codec.createStreamDecoder({ invalidUtf8: "replace" });
  expect(await firstFault({ codec: { ...codec, createStreamDecoder } })).toMatch(/the stream/);
  expect(await firstFault({ codec: { ...codec, inspect: () => JSON.parse("?") } })).toMatch(/SyntaxError/);
  expect(await firstFault({ codec, decodeArrayStream: codec.decodeStream })).toMatch(/decodeArrayStream/);
});

test("finds a few bytes that stand for much memory", async () => {
  const decodeMulti = (input, options) => [new Array(1e6), ...codec.decodeMulti(input, options)];
  const { faults } = await shortRun({ codec: { ...codec, decodeMulti } });
  expect(faults.map(({ error }) => error).join()).toMatch(/allocates/);
});
