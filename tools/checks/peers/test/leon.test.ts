import LEON from "@binjson/leon/v1.3";
import fc from "fast-check";
import peer from "leon";
import { describe, expect, it } from "vitest";
import { toHex } from "../../contract/kit/hex.ts";
import { finiteNumber, SEED, text } from "../../contract/test/arbitraries.ts";
import { DOCUMENTS, expectSameBytes, expectSameJson } from "./documents.ts";

/** The peer drops the sign of zero, and reads a uint32 from 2 ** 31 on as negative. */
const isSafeWithPeer = (value) =>
  !Object.is(value, -0) && !(Number.isInteger(value) && value >= 2 ** 31 && value < 2 ** 32);
const key = text.filter((name) => name !== "__proto__");
const date = fc.date({ noInvalidDate: true });
const bytes = fc.uint8Array({ maxLength: 300, size: "medium" }).map((array) => Buffer.from(array));
const pattern = fc.subarray(["g", "i", "m"]).map((flags) => new RegExp("a+/é", flags.join("")));
const objectOf = (value, minLength = 0) =>
  fc.uniqueArray(fc.tuple(key, value), { minLength, maxLength: 4, selector: ([name]) => name });

const { dynamic } = fc.letrec((tie) => ({
  dynamic: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(finiteNumber.filter(isSafeWithPeer), text, date, bytes, pattern),
    fc.constantFrom(true, false, null, undefined, NaN, Infinity, -Infinity),
    fc.array(tie("dynamic"), { maxLength: 4 }),
    objectOf(tie("dynamic")).map(Object.fromEntries),
  ),
}));

const VALUES = {
  UINT8: fc.nat(0xff),
  INT8: fc.integer({ min: -0x80, max: 0x7f }),
  UINT16: fc.nat(0xffff),
  INT16: fc.integer({ min: -0x8000, max: 0x7fff }),
  UINT32: fc.nat(),
  INT32: fc.integer(),
  FLOAT: fc.float({ noNaN: true }),
  DOUBLE: fc.double({ noNaN: true }),
  STRING: text,
  UTF8STRING: text,
  UTF16STRING: fc.oneof(text, fc.constant("\ud800".repeat(5000))),
  BOOLEAN: fc.boolean(),
  DATE: date,
  BUFFER: bytes,
  REGEXP: pattern,
  DYNAMIC: dynamic,
};

/** A template of the peer's own constants, and the values that fit it. */
const { typed } = fc.letrec((tie) => ({
  typed: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...Object.keys(VALUES)).map((name) => ({ template: peer[name], values: VALUES[name] })),
    tie("typed").map(({ template, values }) => ({ template: [template], values: fc.array(values, { maxLength: 3 }) })),
    // The peer cannot read an object without fields.
    objectOf(tie("typed"), 1).map((fields) => {
      const pick = (part) => Object.fromEntries(fields.map(([name, field]) => [name, field[part]]));
      return { template: pick("template"), values: fc.record(pick("values"), { noNullPrototype: true }) };
    }),
  ),
}));

function expectExchange(ours, theirs, value) {
  const written = theirs.encode(value);
  expect(toHex(ours.encode(value))).toBe(toHex(written));
  expect(theirs.decode(ours.encode(value).buffer)).toEqual(value);
  // A clone has a Uint8Array for each Buffer.
  expect(ours.decode(written)).toEqual(structuredClone(value));
}

describe("beside npm's leon", () => {
  it("has the same constants", () => {
    for (const name of Object.keys(VALUES)) expect(LEON[name]).toBe(peer[name]);
  });

  it("writes the same bytes for generated values, and each side reads the other's", () => {
    fc.assert(
      fc.property(dynamic, (value) => expectExchange(LEON, peer, value)),
      { seed: SEED, numRuns: 500 },
    );
  });

  it.each([true, false])("does so through generated channels, with compile: %s", (compile) => {
    const cases = typed.chain(({ template, values }) => fc.tuple(fc.constant(template), values));
    const agrees = fc.property(cases, ([template, value]) => {
      expectExchange(LEON.Channel(template, { compile }), peer.Channel(template), value);
    });
    fc.assert(agrees, { seed: SEED, numRuns: 400 });
  });

  it("derives templates that the peer takes", () => {
    const agrees = fc.property(fc.array(dynamic, { maxLength: 3 }), (value) => {
      const template = LEON.toTemplate(value);
      expectExchange(LEON.Channel(template), peer.Channel(template), value);
    });
    fc.assert(agrees, { seed: SEED, numRuns: 200 });
  });

  it("writes the same bytes for a uint32 that only we read back", () => {
    expectSameBytes(LEON.encode(2 ** 31), peer.encode(2 ** 31));
    expect([LEON, peer].map(({ decode }) => decode(peer.encode(2 ** 31)))).toEqual([2 ** 31, -(2 ** 31)]);
  });

  it("reads a UTF-16 string under its tag", () => {
    const tagged = Buffer.concat([Buffer.of(peer.UTF16STRING), peer.Channel(peer.UTF16STRING).encode("é😀")]);
    expect([LEON.decode(tagged), peer.decode(tagged)]).toEqual(["é😀", "é😀"]);
  });

  it("nests channels, mixes in dynamic data, and can leave out other fields", () => {
    const channelOf = ({ Channel, INT8, DYNAMIC }) =>
      Channel({ rows: [Channel({ n: INT8 })], rest: [DYNAMIC] }, { extraFields: "ignore" });
    const value = { rows: [{ n: -100 }], rest: [{ a: Infinity, c: /54/i }, false, new Date(5)] };
    expectExchange(channelOf(LEON), channelOf(peer), value);
    expectSameBytes(channelOf(LEON).encode({ ...value, more: 1 }), channelOf(peer).encode({ ...value, more: 1 }));
  });

  it("derives and shows a template as the peer does", () => {
    const rows = [
      { a: true, b: "x", c: [-70000.22, 500] },
      { a: false, b: "y", c: [1] },
    ];
    expect(LEON.toTemplate(rows)).toEqual(peer.toTemplate(rows));
    expect(LEON.Channel(LEON.toTemplate(rows)).inspect()).toBe(peer.Channel(peer.toTemplate(rows)).inspect());
  });

  it.each(DOCUMENTS)("writes the same bytes for $name, and reads them", ({ messages }) => {
    const theirs = peer.encode(messages);
    expectSameBytes(LEON.encode(messages), theirs);
    expectSameJson(LEON.decode(theirs), messages);
  });
});
