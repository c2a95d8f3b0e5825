import { readFileSync } from "node:fs";
import { codec, DecodeError, decode, encode, Float, Model, train } from "@binjson/terse";
import { describe, expect, it, vi } from "vitest";
import { caught } from "../../../tools/checks/contract/kit/errors.ts";
import { events, oddEvents } from "../../../tools/checks/contract/kit/events.ts";
import { fromHex, toHex } from "../../../tools/checks/contract/kit/hex.ts";
import { Plain, Token } from "../src/tags.ts";
import { modelFile, place, spelled } from "./spelling.ts";

const utf8 = (text) => new TextEncoder().encode(text);
const codeOf = (bytes, options?) => {
  const error = caught(() => decode(bytes, options));
  expect(error).toBeInstanceOf(DecodeError);
  return error.code;
};

it("reads and writes the examples of the specification", () => {
  const page = readFileSync(new URL("../../../docs/terse-spec.md", import.meta.url), "utf8");
  const [, builtIn, file, learnt] = page.split(/With the built-in model:|This model file has|With it:/);
  const parts = [...file.matchAll(/^\| `([\w ]+)`(?: (\d+) times)?/gm)].map(([, hex, times]) => hex.repeat(times ?? 1));
  const model = Model.from(fromHex(parts.join("").replaceAll(" ", "")));
  expect(file).toContain(`\`${model.id}\``);
  for (const [table, options] of [[builtIn], [learnt, { model }]]) {
    const rows = [...table.matchAll(/^\| `(.+)` \| `(.+)` \|$/gm)];
    expect(rows).toHaveLength(5);
    for (const [, json, hex] of rows) {
      expect(toHex(encode(JSON.parse(json), options))).toBe(hex.replaceAll(" ", ""));
      expect(decode(fromHex(hex.replaceAll(" ", "")), options)).toEqual(JSON.parse(json));
    }
  }
});

it("keeps a whole Float apart from an integer, where it is asked to", () => {
  const bytes = encode([new Float(3), 3, new Float(0.5)]);
  expect(decode(bytes)).toStrictEqual([3, 3, 0.5]);
  expect(decode(bytes, { floats: "exact" })).toStrictEqual([new Float(3), 3, 0.5]);
});

describe("input that no encoder writes", () => {
  const raw = ({ plain, bytes }, content) => {
    plain(Plain.Raw, content.length);
    bytes(content);
  };

  it("treats text that is not UTF-8 as invalidUtf8 says, but never keeps a key as bytes", () => {
    const content = Uint8Array.of(0x61, 0xed, 0xa0, 0x80);
    const text = spelled((wire) => raw(wire, content));
    expect(caught(() => decode(text))).toMatchObject({ code: "invalid", option: "invalidUtf8" });
    expect(decode(text, { invalidUtf8: "replace" })).toBe(new TextDecoder().decode(content));
    expect(decode(text, { invalidUtf8: "bytes" })).toEqual(content);
    const object = spelled((wire) => {
      wire.plain(Plain.Object, 1);
      raw(wire, content);
      wire.plain(0);
    });
    expect(codeOf(object, { invalidUtf8: "bytes" })).toBe("invalid");
  });

  it("lets the last of two equal keys win in the first one's place", () => {
    const bytes = spelled((wire) => {
      wire.plain(Plain.Object, 3);
      for (const key of "aba") raw(wire, utf8(key));
      for (const singleton of [0, 1, 2]) wire.plain(singleton);
    });
    expect(JSON.stringify(decode(bytes))).toBe('{"a":true,"b":false}');
  });

  const match = ({ coder, text }, length) => {
    coder.writeToken(text.contexts, 0, Token.Match);
    coder.writeCount(text.lengths, length);
    coder.writeCount(text.distances, 0);
  };
  const afterOneByte = (wire, length) => {
    wire.plain(Plain.Text);
    wire.coder.writeToken(wire.text.contexts, 0, Token.FirstByte);
    match(wire, length);
  };

  const typed = {
    bigint: ({ plain, coder }) => [plain(Plain.BigInt, 0), coder.writeUniform(0, 2)],
    "whole float": ({ plain, coder }) => [plain(Plain.WholeFloat), coder.writeUniform(0, 54)],
  };

  it.each(Object.keys(typed))("refuses a %s as a key or in a slot, whatever an option would make of it", (name) => {
    const withSlot = (...part) => modelFile(place([[3, 1, 0, ...part, 2]]));
    const [word, number] = [withSlot(1, 0), withSlot(2, 0, 1, 2, 0, 0, 0)];
    const inSlot = (file, write) => spelled((wire) => [wire.coder.writeSymbol(wire.root.table, 1), write(wire)], file);
    const model = [word, number].map((file) => Model.from(file));
    const asKey = spelled((wire) => [wire.plain(Plain.Object, 1), typed[name](wire), wire.plain(0)]);
    for (const bytes of [asKey, inSlot(word, typed[name]), inSlot(number, typed[name])]) {
      for (const options of [{}, { int64: "number" }, { int64: "string" }, { int64: "bigint", floats: "exact" }]) {
        expect(codeOf(bytes, { ...options, model })).toBe("invalid");
      }
    }
    const five = ({ plain, coder }) => [plain(Plain.Small), coder.writeUniform(37, 160)];
    expect(decode(inSlot(number, five), { model })).toBe("a5");
  });

  it.each([
    ["four billion items", "limit", ({ plain }) => plain(Plain.Array, 2 ** 32 - 1)],
    ["four billion keys", "limit", ({ plain }) => plain(Plain.Object, 2 ** 32 - 1)],
    ["a match of four billion bytes", "limit", (wire) => afterOneByte(wire, 2 ** 32 - 1)],
    ["a string larger than its message", "invalid", ({ plain }) => plain(Plain.Raw, 2 ** 31)],
    ["binary larger than its message", "invalid", ({ plain }) => plain(Plain.Binary, 2 ** 31)],
    ["a bigint larger than its message", "invalid", ({ plain }) => plain(Plain.BigInt, 2 ** 31)],
    ["items that are not there", "invalid", ({ plain }) => plain(Plain.Array, 1000)],
    ["a key that is no string", "invalid", ({ plain }) => [plain(Plain.Object, 1), plain(0), plain(0)]],
    ["a shape that the model lacks", "invalid", ({ plain }) => plain(Plain.KnownShape)],
    ["a match before the text", "invalid", (wire) => [wire.plain(Plain.Text), match(wire, 0)]],
    ["an escape from the root", "invalid", ({ plain, coder }) => [plain(Plain.Text), coder.writeUniform(0, 32768)]],
    ["more after the value", "invalid", ({ plain, bytes }) => [plain(0), bytes(utf8("more"))]],
  ])("refuses %s as %s", (_, code, write) => {
    expect(codeOf(spelled(write))).toBe(code);
  });

  it("reports input deeper than the call stack as depth", () => {
    const bytes = spelled(({ plain }) => Array.from({ length: 100_000 }, () => plain(Plain.Array, 1)));
    expect([codeOf(bytes), codeOf(bytes, { maxDepth: Infinity })]).toEqual(["depth", "depth"]);
  });

  it("says that a message of a later built-in model needs an update", () => {
    expect(() => decode(fromHex("ffffe0"))).toThrow("update @binjson/terse");
  });
});

describe("the weight of a message", () => {
  const samples = events(120);
  const model = train(samples);

  it("is counted alike by the writer and the reader, so padding is just enough", () => {
    const filler = "x".repeat(17_000_000);
    for (const value of [samples.slice(-3), oddEvents(samples[0])]) {
      const bytes = encode([filler, value], { model });
      expect(bytes.at(-1)).toBe(0);
      expect(decode(bytes, { model })[0] === filler).toBe(true);
      // The size takes three bytes of the header, which the writer does not count on.
      expect(codeOf(bytes, { model, maxEmptyItems: 1_000_000 - 4 })).toBe("limit");
    }
  });

  it("counts the items that a model gives for next to nothing", () => {
    const value = Array(3000).fill({ on: true });
    const options = { model: train([value, value]) };
    const bytes = encode(value, options);
    expect(bytes.length).toBeLessThan(30);
    expect(decode(bytes, options)).toEqual(value);
    expect(caught(() => decode(bytes, { ...options, maxEmptyItems: 5000 }))).toMatchObject({ option: "maxEmptyItems" });
  });

  it.each([
    ["maxStrLength", { a: "éééééé" }, 12],
    ["maxStrLength", { éééééé: 1 }, 12],
    ["maxArrayLength", [1, 2, 3], 3],
    ["maxMapLength", { a: 1, b: 2 }, 2],
  ])("holds %s for %j, which the model knows by heart", (option, value, limit) => {
    const known = train([value, value]);
    const bytes = encode(value, { model: known });
    for (let turn = 0; turn < 12; turn++) expect(decode(bytes, { model: known, [option]: limit })).toEqual(value);
    expect(codeOf(bytes, { model: known, [option]: limit - 1 })).toBe("limit");
  });
});

it.each([
  [true, 1],
  [false, 0],
])("with compile: %s, compiles %i builders for a shape that recurs", (compile, count) => {
  const value = { [`key ${compile}`]: 1 };
  const model = train([value]);
  const construct = vi.fn(Reflect.construct);
  vi.stubGlobal("Function", new Proxy(Function, { construct }));
  const values = Array.from({ length: 30 }, () => decode(encode(value, { model }), { model, compile }));
  vi.unstubAllGlobals();
  expect(values).toEqual(Array(30).fill(value));
  expect(construct).toHaveBeenCalledTimes(count);
});

it("lists each value with how it was spelled, and with bits that add up to the message", () => {
  const [event, ...samples] = events(201).reverse();
  const model = train(samples.reverse());
  const bytes = encode({ ...event, paid: "no" }, { model });
  const items = [...codec.inspect(bytes, { model })];
  const byField = Object.fromEntries(items.map((item) => [item.field, item]));
  expect(items[0]).toMatchObject({ kind: "group", depth: 0, bits: 32, bodySize: bytes.length - 4 });
  expect(byField.token).toMatchObject({ type: "code", value: event.token, depth: 2, bits: expect.closeTo(64, 0) });
  expect(byField.trace).toMatchObject({ type: "copy", bits: expect.closeTo(0, 1) });
  expect(byField.paid.type).toMatch(/^unexpected/);
  expect(Math.abs(items.reduce((sum, { bits }) => sum + bits, 0) - 8 * bytes.length)).toBeLessThan(9);
});
