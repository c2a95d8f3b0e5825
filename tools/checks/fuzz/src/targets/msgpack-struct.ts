import { adapt, type Schema, type Struct, type StructOptions, struct, Timestamp } from "@binjson/msgpack";
import fc from "fast-check";
import { anyValue } from "../samples.ts";
import { bytes, date, listOf, objectOf, signed, split, text, unsigned } from "./fields.ts";
import type { Target } from "./target.ts";

const Tree: Struct<unknown> = struct({ children: [{ lazy: () => Tree }] }, { as: "array" }) as Struct<unknown>;
const Tags = adapt(Set, ["string"], { encode: (set) => [...set] as string[], decode: (tags) => new Set(tags) });

const [schema, values] = split<Schema[string]>({
  a: ["boolean", fc.boolean()],
  b: ["string", text],
  c: ["number", fc.oneof(fc.double(), signed(8))],
  d: ["int", fc.maxSafeInteger()],
  e: ["int8", signed(8)],
  f: ["uint16", unsigned(16)],
  g: ["int32", signed(32)],
  h: ["int64", fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)],
  i: ["uint64", fc.bigInt(0n, 2n ** 64n - 1n)],
  j: ["float32", fc.float()],
  k: [["float64"], listOf(fc.double())],
  l: ["binary", bytes],
  m: ["date", date],
  n: ["timestamp", date.map((at) => new Timestamp(at.getTime(), 1))],
  o: ["any", fc.oneof({ weight: 4, arbitrary: text }, anyValue)],
  p: [{ mapOf: "uint8" }, objectOf(unsigned(8))],
  q: [{ type: Tree, nullable: true }, fc.constantFrom(null, { children: [{ children: [] }] })],
  r: [Tags, listOf(text).map((tags) => new Set(tags))],
  optionalText: [{ type: "string", optional: true, key: "é" }, text],
  optionalList: [{ type: ["uint32"], default: [1], key: "a-longer-key" }, listOf(unsigned(32))],
});

function structTarget(as: StructOptions["as"]): Target {
  const [compiled, interpreted] = [true, false].map((compile) => struct(schema, { as, compile }) as Struct<unknown>);
  const choose = (options: StructOptions) => (options.compile === false ? interpreted : compiled);
  return {
    name: `msgpack/struct-${as}`,
    codec: {
      createEncoder: () => compiled,
      decode: (input, options) => choose(options).decode(input),
      decodeMulti: (input, options) => choose(options).decodeMulti(input),
    },
    values,
  };
}

export const structTargets: Target[] = [structTarget("map"), structTarget("array")];
