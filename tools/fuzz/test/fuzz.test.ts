import { codec } from "@binjson/msgpack";
import { expect, test } from "vitest";
import { fuzz } from "../src/run.ts";
import { targets } from "../src/targets.ts";

const shortRun = (target) => fuzz(target, 1, (inputs) => inputs < 600);

test.each(targets)("$name gives a value or a DecodeError, the same in every way of reading", (target) => {
  const { inputs, valid, faults } = shortRun(target);
  expect(faults).toEqual([]);
  expect(valid).toBeGreaterThan(0);
  expect(valid).toBeLessThan(inputs);
});

test("finds a stream that disagrees, and an error of another type", () => {
  const createStreamDecoder = () => codec.createStreamDecoder({ invalidUtf8: "replace" });
  expect(shortRun({ codec: { ...codec, createStreamDecoder } }).faults[0].error).toMatch(/the stream/);
  expect(shortRun({ codec: { ...codec, inspect: () => JSON.parse("?") } }).faults[0].error).toMatch(/SyntaxError/);
});
