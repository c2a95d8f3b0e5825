import { encode as pack } from "@binjson/msgpack";
import { codec, decode, EncodeError, encode, train } from "@binjson/terse";
import { describe, expect, it } from "vitest";
import { caught } from "../../../tools/checks/contract/kit/errors.ts";
import { events, readings } from "../../../tools/checks/contract/kit/events.ts";

const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const noise = (index, bound) =>
  (Math.imul(Math.imul(index + 1, 0x9e3779b1) >>> 7, 0x85ebca6b + 2 * index) >>> 8) % bound;

describe("what a model learns", () => {
  const all = events(700);
  const model = train(all.slice(0, 500));
  const items = all.slice(500).flatMap((event) => [...codec.inspect(encode(event, { model }), { model })]);

  // The bound is what the field's generator draws at random, and a bit or two.
  it.each([
    ["id", "a counter", 12],
    ["token", "random hex", 64.1],
    ["url", "a string around another", 0.1],
    ["trace", "a copy", 0.1],
    ["shop", "one of four words", 2.1],
    ["currency", "a word that follows from another", 0.1],
    ["placed", "a time as text", 24],
    ["due", "a date", 24],
    ["serial", "a bigint", 10.5],
    ["total", "a decimal as text", 17],
    ["till", "a word and a number", 13],
    ["weight", "a decimal", 14],
    ["score", "a float", 56],
    ["level", "a float of 32 bits", 27],
    ["rate", "a whole float", 5],
    ["note", "text", 48],
  ])("spells %s, %s, in at most %d bits in later messages", (name, _, bound) => {
    const bits = items.filter(({ field }) => field === name).map((item) => item.bits);
    expect(bits).toHaveLength(200);
    expect(bits.reduce((a, b) => a + b) / bits.length).toBeLessThan(bound);
  });

  const rows = readings(1400);
  const ofRows = train(rows.slice(0, 1000));

  it.each([
    ["sum", "a float next to a decimal", 16],
    ["single", "a decimal that was kept in 32 bits", 12],
    ["share", "a fraction", 12],
    ["narrow", "a float in a narrow range", 22],
    ["seconds", "a time with microseconds", 19],
    ["day", "a day that starts at one of two hours", 13],
  ])("spells %s, %s, in at most %d bits", (name, _, bound) => {
    const later = rows
      .slice(1000)
      .flatMap((row) => [...codec.inspect(encode(row, { model: ofRows }), { model: ofRows })]);
    const bits = later.filter(({ field }) => field === name).map((item) => item.bits);
    expect(bits.reduce((a, b) => a + b) / 400).toBeLessThan(bound);
  });

  it("spells a tiny value, unlike all samples, within a tenth of MessagePack and the header", () => {
    const numbers = [...times(300, (index) => index - 40), 65_535, 2 ** 32 - 1, 1.5];
    for (const value of [...numbers, null, true, "", "a", "é", [], {}, [[]], [1, 2, 3], { a: 1 }, new Date(0)]) {
      expect(encode(value, { model }).length, JSON.stringify(value)).toBeLessThanOrEqual(1.1 * pack(value).length + 4);
    }
  });

  it.each([[null], [""], [{}], [7]])("pays only once for a list of %j where it expects floats", (item) => {
    const points = train(times(2000, (index) => [Math.sqrt(index + 0.5), -Math.sqrt(noise(index, 9999) + 0.5)]));
    const list = Array(200).fill(item);
    expect(encode(list, { model: points }).length).toBeLessThanOrEqual(1.1 * pack(list).length + 4);
  });

  it("beats MessagePack by far with twenty samples", () => {
    const few = train(all.slice(480, 500));
    const size = (write) => all.slice(500).reduce((sum, event) => sum + write(event).length, 0);
    expect(size((event) => encode(event, { model: few }))).toBeLessThan(size(pack) / 4);
  });

  const word = (index, length) => String.fromCharCode(...times(length, (at) => 33 + noise(index * 600 + at, 90)));

  it.each([
    ["small integers", times(200, (index) => noise(index, 128))],
    ["larger integers", times(200, (index) => 128 + noise(index, 128))],
    ["floats", times(50, (index) => Math.PI * (index + 1))],
    ["random keys", Object.fromEntries(times(60, (index) => [word(index, 3), noise(index, 128)]))],
    ["short strings", times(80, (index) => word(index, 2))],
    ["random text", word(1, 500)],
    ["another script", String.fromCharCode(...times(200, (index) => 0x4e00 + noise(index, 9000)))],
    ["binary", Uint8Array.from(times(300, (index) => noise(index, 256)))],
  ])("spells %s, unlike all samples, within a tenth of MessagePack and the header", (_, value) => {
    for (const options of [{ model }, undefined]) {
      expect(encode(value, options).length).toBeLessThanOrEqual(1.1 * pack(value).length + 4);
    }
  });
});

describe("train", () => {
  it("takes any iterable, and sees each sample as it was when it came", () => {
    function* reused() {
      const sample = { tags: [""] };
      for (const tag of "abab") yield Object.assign(sample, { tags: sample.tags.fill(tag) });
    }
    expect(train(reused()).toBytes()).toEqual(train([..."abab"].map((tag) => ({ tags: [tag] }))).toBytes());
  });

  it.each([[[]], [[null]], [[{}, []]], [["", ""]], [[Number.NaN, -0, Infinity]]])("learns from %j", (samples) => {
    const model = train(samples);
    for (const value of [...samples, { a: [1, "b"] }])
      expect(decode(encode(value, { model }), { model })).toEqual(value);
  });

  it("refuses a sample that encode refuses, and what is no list of samples", () => {
    const error = caught(() => train([{}, { tags: new Set() }]));
    expect(error).toBeInstanceOf(EncodeError);
    expect(error.path).toBe("$.tags");
    for (const bad of [undefined, null, "text", { a: 1 }]) expect(() => train(bad)).toThrow("train takes an iterable");
  });

  it("learns what the replacer gives, as deep as maxDepth allows", () => {
    const replacer = (_key, value) => (value instanceof Set ? [...value] : value);
    expect(train([{ tags: new Set("ab") }], { replacer }).id).toBe(train([{ tags: ["a", "b"] }]).id);
    const deep = times(1100, () => 0).reduce((inner) => [inner], 1);
    expect(caught(() => train([deep])).code).toBe("depth");
    expect(train([deep], { maxDepth: 1100 }).id).toMatch(/^[0-9a-f]{5}$/);
  });

  it.each([1024, 3000, 12_000])("keeps a model within a maxSize of %i", (maxSize) => {
    const samples = events(200);
    const model = train(samples, { maxSize });
    expect(model.toBytes().length).toBeLessThanOrEqual(maxSize);
    expect(decode(encode(samples[7], { model }), { model }).note).toBe(samples[7].note);
  });

  it("refuses a maxSize that no model fits", () => {
    expect(() => train([], { maxSize: 1023 })).toThrow("the option maxSize must be 1024 or more");
  });

  it("learns from the whole length of a long stream, and from every kind in a fixed rotation", () => {
    function* stream() {
      for (let index = 0; index < 200_000; index++) yield `${"abcd"[index % 4]} ${index < 100_000 ? "early" : "late"}`;
    }
    const model = train(stream());
    for (const text of ["a early", "b late", "c early", "d late"])
      expect(encode(text, { model }).length).toBeLessThan(5);
  });
});
