import { decode, encode, train } from "@binjson/terse";
import fc from "fast-check";
import { expect, it } from "vitest";
import { events, oddEvents, readings } from "../kit/events.ts";
import { nativeValue, SEED } from "./arbitraries.ts";
import { formats } from "./formats.ts";
import { expectSame } from "./helpers.ts";
import { tables } from "./tables.ts";

const anyValue = nativeValue(formats.find(({ name }) => name === "terse"));
const samples = events(150);
const model = train(samples.slice(0, 120));

/** The rest of the suite holds the built-in model to the rules for values. */
function expectExact(value, model) {
  expectSame(decode(encode(value, { model }), { model }), decode(encode(value)));
}

it("brings back later messages, and those that drifted", () => {
  for (const value of [...samples, ...oddEvents(samples[149])]) expectExact(value, model);
});

it("brings back the floats next to those that a model knows as quotients", () => {
  const rows = readings(300);
  const learnt = train(rows);
  const bits = new BigInt64Array(1);
  for (const row of [...rows.slice(0, 5), { sum: 0, single: 2, share: 1, narrow: 0.25, seconds: 2 ** 31 }]) {
    for (const [key, value] of Object.entries(row).filter(([, each]) => typeof each === "number")) {
      for (let miss = -40n; miss <= 40n; miss++) {
        new Float64Array(bits.buffer)[0] = value;
        bits[0] += miss;
        expectExact({ ...rows[0], [key]: new Float64Array(bits.buffer)[0] }, learnt);
      }
    }
  }
});

it("brings back any value in any field of a known message", () => {
  const key = fc.constantFrom(...Object.keys(samples[0]));
  const property = fc.property(key, anyValue, (name, value) => expectExact({ ...samples[130], [name]: value }, model));
  fc.assert(property, { seed: SEED, numRuns: 300 });
});

it("brings back a string that differs from its template or code in any one place", () => {
  for (const name of ["token", "url", "placed", "total", "till"]) {
    const text = samples[140][name];
    for (let at = 0; at <= text.length; at++) {
      for (const piece of ["", "0", "9", "00", "-", "é", "\ud83d", "9".repeat(16)]) {
        for (const cut of [0, 1]) {
          expectExact({ ...samples[140], [name]: text.slice(0, at) + piece + text.slice(at + cut) }, model);
        }
      }
    }
  }
});

it("does not split a surrogate pair between an echo and the word after it", () => {
  const pairs = samples.map(({ token, trace, id }) => ({ a: `${token}-`, b: `${trace}-w${id}x/end` }));
  expectExact({ a: "0123456789\ud83d", b: "0123456789😀/end" }, train(pairs));
});

it("brings back any value with a model of any values", () => {
  const property = fc.property(fc.array(anyValue, { maxLength: 6 }), anyValue, (values, other) => {
    const learnt = train([...values, ...values]);
    for (const value of [...values, other]) expectExact(value, learnt);
  });
  fc.assert(property, { seed: SEED, numRuns: 60 });
});

it("brings back the rows of any table with a model of its first ones", () => {
  const property = fc.property(tables, (rows) => {
    const learnt = train(rows.slice(0, 32));
    for (const row of rows) expectExact(row, learnt);
  });
  fc.assert(property, { seed: SEED, numRuns: 60 });
});

// Chromium runs this too. A better trainer or encoder may change the ids.
it("learns and writes the same bytes in every engine", () => {
  expect([model.id, train(samples.map((event) => encode(event, { model }).join())).id]).toEqual(["5dac6", "013b0"]);
});
