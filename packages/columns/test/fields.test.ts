import { Readable } from "node:stream";
import { decode, decodeFirst, decodeMulti, decodeStream, encode, encodeMany, StreamDecoder } from "@binjson/columns";
import { createDecodeStream } from "@binjson/columns/node";
import { describe, expect, it, vi } from "vitest";
import { caught } from "../../../tools/checks/contract/kit/errors.ts";

// The key `ns` stands in three places, which share one column.
const rowOf = (id) => ({
  id,
  ns: `top ${id}`,
  attr: { command: { ns: `inner ${id}` }, ns: `db.${id % 3}`, at: new Date(id) },
  tags: [{ name: "a", weight: id }, "loose"],
});
const ROWS = Array.from({ length: 60 }, (_, id) => rowOf(id));

const LAYOUTS = {
  "a run": encodeMany(ROWS),
  "a block for each value": Buffer.concat(ROWS.map((row) => encode(row))),
  "several runs": Buffer.concat([0, 20, 40].map((start) => encodeMany(ROWS.slice(start, start + 20)))),
};
const READERS = {
  decodeMulti: (bytes, options) => [...decodeMulti(bytes, options)],
  decodeStream: (bytes, options) => Readable.from(decodeStream([bytes], options)).toArray(),
  createDecodeStream: (bytes, options) => createDecodeStream(options).end(bytes).toArray(),
  StreamDecoder: (bytes, options) => {
    const decoder = new StreamDecoder(options);
    return [...bytes].flatMap((byte) => [...decoder.feed(Uint8Array.of(byte))]);
  },
};

describe.each(Object.entries(LAYOUTS))("of %s", (_, bytes) => {
  describe.each(Object.entries(READERS))("%s", (_, read) => {
    it("builds the fields that are named, also in the items of arrays", async () => {
      const fields = [["tags", "weight"], ["attr", "ns"], ["id", "deeper"], ["absent"]];
      expect(await read(bytes, { fields })).toStrictEqual(
        ROWS.map(({ id, attr }) => ({ id, attr: { ns: attr.ns }, tags: [{ weight: id }, "loose"] })),
      );
    });

    it("gives the whole values that pass, and shows the test only its fields", async () => {
      const test = vi.fn(({ id }) => id === 45 || id === 47);
      expect(await read(bytes, { where: { fields: [["id"]], test } })).toStrictEqual([ROWS[45], ROWS[47]]);
      expect(test.mock.calls).toStrictEqual(ROWS.map(({ id }) => [{ id }]));
    });

    it("tests one field and builds another", async () => {
      const where = { fields: [["id"]], test: ({ id }) => id === 7 };
      expect(await read(bytes, { where, fields: [["ns"]] })).toStrictEqual([{ ns: "top 7" }]);
      expect(await read(bytes, { where: { test: () => false } })).toEqual([]);
    });
  });
});

it("takes the shorter of two paths, no path for no key, and an empty path for all", () => {
  const bytes = encode(ROWS);
  const attrs = ROWS.map(({ attr }) => ({ attr }));
  expect(decode(bytes, { fields: [["attr", "ns"], ["attr"]] })).toStrictEqual(attrs);
  expect(decode(bytes, { fields: [["attr"], ["attr", "ns"]] })).toStrictEqual(attrs);
  expect(decode(bytes, { fields: [] })).toStrictEqual(ROWS.map(() => ({})));
  expect(decode(bytes, { fields: [["id"], []] })).toStrictEqual(ROWS);
});

it("revives only what is given", () => {
  const reviver = vi.fn((key, value) => (key === "id" ? -value : value));
  const where = { fields: [["id"]], test: ({ id }) => id === 7 };
  expect([...decodeMulti(LAYOUTS["a run"], { where, fields: [["id"]], reviver })]).toEqual([{ id: -7 }]);
  expect(reviver).toHaveBeenCalledTimes(2);
});

it("gives a reader of one value undefined where none passes", () => {
  const options = { where: { test: () => false } };
  expect(decode(encode(1), options)).toBeUndefined();
  expect(decodeFirst(encode(1), options)).toEqual({ value: undefined, rest: new Uint8Array(0) });
  expect(caught(() => decode(LAYOUTS["several runs"], options))).toMatchObject({ code: "trailing", value: undefined });
});

it("walks what it leaves out only where that shares a column with what it builds", () => {
  const read = (key) => decode(encode(ROWS), { fields: [[key]], maxDepth: 2 });
  expect(read("id")).toStrictEqual(ROWS.map(({ id }) => ({ id })));
  expect(caught(() => read("ns")).code).toBe("depth");
});

it.each([1, 3, 7, 40, 400])(
  "builds every %ith value as a whole decoding does, whichever strings they share",
  (step) => {
    const rows = Array.from({ length: 2000 }, (_, id) => ({
      id,
      time: new Date(id * 7919).toISOString(),
      // It repeats strings from far back, in falling order.
      url: `/api/${["users", "usages", "é"][id % 3]}/${id < 1000 ? id : 1998 - id}`,
      request: { id: id * 2, text: id % 5 === 0 ? null : `${"a long shared start ".repeat(id % 9)}文字 ${id}` },
      reply: {
        request: { id: -id, text: `reply ${id}` },
        tags: Array.from({ length: id % 3 }, () => ({ text: `${id}` })),
      },
    }));
    const where = { fields: [["id"]], test: ({ id }) => id % step === step - 1 };
    const passing = rows.filter(where.test);
    expect([...decodeMulti(encodeMany(rows), { where })]).toEqual(passing);
    const fields = [["reply", "request", "text"], ["url"]];
    expect([...decodeMulti(encodeMany(rows), { where, fields })]).toEqual(
      passing.map(({ url, reply }) => ({ url, reply: { request: { text: reply.request.text } } })),
    );
  },
);

it("makes of any damaged byte what a whole decoding does, when all values pass", () => {
  const bytes = encodeMany(Array.from({ length: 30 }, (_, id) => [`a shared start é ${id}`, `id ${id * 37}`]));
  const outcome = (damaged, options) => {
    try {
      return [...decodeMulti(damaged, options)];
    } catch (error) {
      return error.name;
    }
  };
  for (const flip of [1, 0x20, 0x80]) {
    for (const [at, byte] of bytes.entries()) {
      const damaged = bytes.with(at, byte ^ flip);
      expect(outcome(damaged, { where: { test: () => true } })).toEqual(outcome(damaged));
    }
  }
});

it("passes on what the test throws", () => {
  const error = new RangeError("mine");
  const test = () => {
    throw error;
  };
  expect(caught(() => [...decodeMulti(LAYOUTS["a run"], { where: { test } })])).toBe(error);
});

it.each([{ fields: "id" }, { fields: ["id"] }, { fields: [[0]] }, { where: {} }, { where: null }])(
  "refuses the options %j",
  (options) => {
    expect(() => decode(encode(1), options)).toThrow(/^the option (fields|where) must be/);
  },
);
