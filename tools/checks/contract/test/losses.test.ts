// Cases in which a value could lose a part of itself, or an error could mislead.
import { runInNewContext } from "node:vm";
import { describe, expect, it } from "vitest";
import { formats } from "./formats.ts";
import {
  collect,
  concat,
  decodeError,
  encodeError,
  expectRefused,
  expectSame,
  hex,
  range,
  roundTrip,
  utf8,
} from "./helpers.ts";

function tagged(Base, tag, ...args) {
  const Class = class extends Base {
    label = "kept";
    get [Symbol.toStringTag]() {
      return tag;
    }
  };
  return new Class(...args);
}

function detached(make = (buffer) => new Uint8Array(buffer)) {
  const buffer = new ArrayBuffer(8);
  const source = make(buffer);
  structuredClone(buffer, { transfer: [buffer] });
  return source;
}

describe.each(formats)("$name", (format) => {
  const { decode, decodeStream, DecodeStream, encode, StreamDecoder } = format.module;

  describe.each(["Tags", "Object", "Array"])("a subclass that calls itself %s", (tag) => {
    it("is refused if it stems from a collection that has no encoding", () => {
      for (const Base of [Set, WeakSet, WeakMap, Error, URLSearchParams, runInNewContext("Set")]) {
        expectRefused(format, { a: tagged(Base, tag) }, "unsupported", "$.a");
      }
    });

    it("is written as the Map or Date that it is", () => {
      expect(hex(encode(tagged(Map, tag, [["a", 1]])))).toBe(hex(encode(new Map([["a", 1]]))));
      expect(hex(encode(tagged(Date, tag, 1000)))).toBe(hex(encode(new Date(1000))));
    });

    it("is an object if it is no more", () => expectSame(roundTrip(format, tagged(class {}, tag)), { label: "kept" }));
  });

  it.each([
    ["\ud800", "\udfff"],
    ["a\ud800", "a\ufffd"],
  ])("refuses the keys %j and %j, which are written alike", (one, other) => {
    expectRefused(format, [{ [one]: 1, [other]: 2 }], "unsupported", "$[0]");
    expect(
      encodeError(() =>
        encode(
          new Map([
            [one, 1],
            [other, 2],
          ]),
        ),
      ).message,
    ).toContain("read as one");
    expectSame(roundTrip(format, { [one]: 1, "😀": 2 }), { [one.toWellFormed()]: 1, "😀": 2 });
  });

  it.each([
    ["Uint8Array", undefined],
    ["DataView", (buffer) => new DataView(buffer)],
    ["ArrayBuffer", (buffer) => buffer],
  ])("gives a DecodeError for a detached %s", async (_, make) => {
    expect(decodeError(() => decode(detached(make))).code).toBe("truncated");
    expect(decodeError(() => new StreamDecoder().feed(detached(make))).message).toContain("detached");
    expect((await collect(decodeStream([detached(make)]))).error.name).toBe("DecodeError");
    const piped = ReadableStream.from([detached(make)]).pipeThrough(new DecodeStream());
    expect((await collect(piped)).error.name).toBe("DecodeError");
    expect([...new StreamDecoder().feed(new Uint8Array(0))]).toEqual([]);
  });

  it("ends a stream of many unread values without building them, and still gives them all", () => {
    let built = 0;
    const reviver = (key, value) => {
      if (key === "") built++;
      return value;
    };
    const values = range(20_000, (id) => ({ id }));
    const bytes = concat(...values.map((value) => encode(value)));
    const whole = new StreamDecoder({ reviver }).feed(bytes);
    whole.end();
    whole.end();
    expect(built).toBeLessThan(values.length / 2);
    expect([...whole]).toEqual(values);
    const cut = new StreamDecoder().feed(bytes.subarray(0, -1));
    expect(decodeError(() => cut.end()).code).toBe("truncated");
    expect([...cut]).toEqual(values.slice(0, -1));
  });

  it("allows a few very long keys of one length, and as many as maxKeyCollisions says", () => {
    const value = range(4, (index) => ({ [String(index % 3).padStart(20_000, "k")]: index }));
    expectSame(roundTrip(format, value), value);
    expectSame(decode(encode(value), { maxKeyCollisions: 2 }), value);
    expect(decodeError(() => decode(encode(value), { maxKeyCollisions: 1 })).message).toContain(
      "raise maxKeyCollisions",
    );
  });

  it.each(['{"id": 7}', "\ufeff [\r\n  1, 2]", '"text"'])("says that %j looks like JSON", (text) => {
    expect(decodeError(() => decode(utf8(text))).message).toMatch(
      /; the input looks like JSON text, so use JSON.parse$/,
    );
  });
});
