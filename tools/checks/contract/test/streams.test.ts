import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { nativeValue, SEED } from "./arbitraries.ts";
import { formats } from "./formats.ts";
import { chunksOf, collect, concat, decodeError, expectSame, messageOf, nested, range, startOf } from "./helpers.ts";

const VALUES = [{ id: 1, name: "first value", tags: ["a", "é"] }, [0.1, 300, []], "text", 7, { id: 2, more: {} }];

describe.each(formats)("$name", (format) => {
  const { encode, decodeFirst, decodeMulti, decodeStream, StreamDecoder, EncodeStream, DecodeStream } = format.module;
  const encodeAll = (values) => concat(...values.map((value) => encode(value)));
  const bytes = encodeAll(VALUES);
  const malformed = messageOf(format, format.malformed);

  describe("StreamDecoder", () => {
    test("gives the same values in any chunking", () => {
      const sizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 });
      const property = fc.property(fc.array(nativeValue(format), { maxLength: 4 }), sizes, (values, chunkSizes) => {
        const decoder = new StreamDecoder();
        const decoded = chunksOf(encodeAll(values), ...chunkSizes).flatMap((chunk) => [...decoder.feed(chunk)]);
        decoder.end();
        expectSame(decoded, values);
      });
      fc.assert(property, { seed: SEED, numRuns: 150 });
    });

    test("gives each value as soon as its last byte is there", () => {
      const decoder = new StreamDecoder();
      for (const value of VALUES) {
        const yields = chunksOf(encode(value), 1).map((chunk) => [...decoder.feed(chunk)]);
        expect(yields.pop()).toEqual([value]);
        expect(yields.flat()).toEqual([]);
      }
    });

    test("finds the last byte of a long value whose headers repeat", () => {
      const parts = fc.array(nativeValue(format), { minLength: 1, maxLength: 3 });
      const property = fc.property(parts, fc.integer({ min: 5, max: 3000 }), (values, size) => {
        const long = { rows: range(300, (index) => values[index % values.length]), last: [nested(70), [[]]] };
        const encoded = encode(long);
        const decoder = new StreamDecoder();
        expect(chunksOf(encoded.subarray(0, -1), size).flatMap((chunk) => [...decoder.feed(chunk)])).toEqual([]);
        expectSame([...decoder.feed(concat(encoded.subarray(-1), bytes))], [long, ...VALUES]);
      });
      fc.assert(property, { seed: SEED, numRuns: 25 });
    });

    test.skipIf(format.sizedContainers || format.header).each([[[]], [[1]]])(
      "refuses %j one level too deep, before the value ends",
      (inner) => {
        const encoded = encode([...range(400, () => inner), [inner], ...range(400, () => inner)]);
        const feed = (maxDepth) => {
          // With a reviver the value is walked from its first byte, instead of tried.
          const decoder = new StreamDecoder({ maxDepth, reviver: (_key, value) => value });
          return [...decoder.feed(encoded.subarray(0, -1))];
        };
        expect(feed(3)).toEqual([]);
        expect(decodeError(() => feed(2)).code).toBe("depth");
      },
    );

    test("revives a value that came in pieces once", () => {
      const reviver = vi.fn((_key, value) => value);
      const decoder = new StreamDecoder({ reviver });
      expect(chunksOf(encode([1, 2, 3]), 1).flatMap((chunk) => [...decoder.feed(chunk)])).toEqual([[1, 2, 3]]);
      expect(reviver).toHaveBeenCalledTimes(4);
    });

    test("is unharmed by a chunk that the caller reuses", () => {
      const values = range(200, (id) => ({ text: `value ${id}`, data: format.nativeBinary ? Uint8Array.of(id) : id }));
      const decoder = new StreamDecoder({ zeroCopy: true });
      const scratch = new Uint8Array(50);
      const decoded = [];
      for (const chunk of chunksOf(encodeAll(values), 50)) {
        scratch.set(chunk);
        decoder.feed(scratch.subarray(0, chunk.length));
        scratch.fill(0xee);
        decoded.push(...decoder);
      }
      expectSame(decoded, values);
    });

    test("shows the unread bytes, which later chunks leave alone", () => {
      const start = encode("unfinished").subarray(0, 5);
      const decoder = new StreamDecoder().feed(concat(encode(1), start));
      expect([...decoder]).toEqual([1]);
      const { pending } = decoder;
      expect([...decoder.feed(encode("unfinished").subarray(5))]).toEqual(["unfinished"]);
      for (let round = 0; round < 100; round++) expect([...decoder.feed(bytes)]).toEqual(VALUES);
      expect(pending).toEqual(start);
      expect(decoder.pending).toHaveLength(0);
    });

    test("takes raw bytes between values", () => {
      const decoder = new StreamDecoder().feed(concat(encode(3), [0x4e, 0xc1]));
      const [size] = decoder;
      expect(decoder.read(size)).toBeUndefined();
      decoder.feed(concat([0xff], encode("next")));
      expect(decoder.read(size)).toEqual(Uint8Array.of(0x4e, 0xc1, 0xff));
      expect([...decoder]).toEqual(["next"]);
    });

    test("ends inside a value as a whole input would, and keeps the values before it", () => {
      for (let missing = 1; missing < encode(VALUES.at(-1)).length; missing++) {
        const cut = bytes.subarray(0, -missing);
        const decoder = new StreamDecoder().feed(cut);
        const { offset } = decodeError(() => [...decodeMulti(cut)]);
        expect(decodeError(() => decoder.end())).toMatchObject({ code: "truncated", offset });
        expect([...decoder]).toEqual(VALUES.slice(0, -1));
      }
    });

    test.each([1, 7, 5000])("counts offsets from the stream's start, in chunks of %i", (size) => {
      const before = concat(...range(60, () => bytes));
      const decoder = new StreamDecoder();
      const error = decodeError(() =>
        chunksOf(concat(before, malformed), size).map((chunk) => [...decoder.feed(chunk)]),
      );
      const offset = before.length + startOf(format) + format.malformedAt;
      expect(error).toMatchObject({ code: "invalid", offset, message: expect.stringContaining(`byte ${offset}`) });
    });

    test.each([1, 100_000])("holds every limit in chunks of %i", (size) => {
      const codeOf = (value, options) => {
        const decoder = new StreamDecoder(options);
        return decodeError(() => chunksOf(encode(value), size).map((chunk) => [...decoder.feed(chunk)])).code;
      };
      expect(codeOf(nested(4), { maxDepth: 3 })).toBe("depth");
      expect(codeOf("four", { maxStrLength: 3 })).toBe("limit");
      expect(codeOf([1, "b", 3, 4], { maxArrayLength: 3 })).toBe("limit");
      expect(codeOf({ a: 1, b: 2 }, { maxMapLength: 1 })).toBe("limit");
      expect(codeOf(range(100), { maxBufferSize: encode(range(100)).length - 1 })).toBe("limit");
      if (format.nativeBinary) expect(codeOf(new Uint8Array(4), { maxBinLength: 3 })).toBe("limit");
    });

    test("applies maxBufferSize to each value, and not to a chunk", () => {
      const maxBufferSize = Math.max(...VALUES.map((value) => encode(value).length));
      expect([...new StreamDecoder({ maxBufferSize }).feed(bytes)]).toEqual(VALUES);
    });

    test("refuses a chunk that is not bytes", () => {
      expect(decodeError(() => new StreamDecoder().feed("text")).code).toBe("invalid");
    });
  });

  test("decodeFirst gives a value and the rest", () => {
    expect(decodeFirst(concat(encode("a"), [0x4e, 2]))).toEqual({ value: "a", rest: Uint8Array.of(0x4e, 2) });
    expect(decodeError(() => decodeFirst(new Uint8Array(0))).code).toBe("truncated");
  });

  test("inspect accounts for every byte", () => {
    const property = fc.property(fc.array(nativeValue(format), { maxLength: 3 }), (values) => {
      const input = encodeAll(values);
      let offset = 0;
      for (const item of format.module.codec.inspect(input)) {
        expect(item.offset).toBe(offset);
        offset += item.size;
      }
      expect(offset).toBe(input.length);
    });
    fc.assert(property, { seed: SEED, numRuns: 60 });
    const items = [...format.module.codec.inspect(encode({ name: ["Zoë", 300, -0.1] }))];
    const shown = items.map(({ value, field }) => (format.isCoded && field) || value);
    expect(shown).toEqual(expect.arrayContaining(["name", "Zoë", 300, -0.1]));
  });

  describe("decodeStream", () => {
    /** A source that never ends, and says how it was used. */
    function endless(stalls = false) {
      const use = { pulls: 0, released: false };
      const next = () => (use.pulls++ > 0 && stalls ? new Promise(() => {}) : Promise.resolve({ value: bytes }));
      const release = () => Object.assign(use, { released: true }) && {};
      const iterable = { [Symbol.asyncIterator]: () => ({ next, return: release }) };
      const pull = async (controller) => controller.enqueue((await next()).value);
      return { use, iterable, stream: new ReadableStream({ pull, cancel: release }, { highWaterMark: 0 }) };
    }

    test("delivers the complete values before it reports a cut", async () => {
      const { values, error } = await collect(decodeStream(chunksOf(bytes.subarray(0, -1), 9)));
      expect(values).toEqual(VALUES.slice(0, -1));
      expect(error.code).toBe("truncated");
    });

    test("answers calls in order when they are not awaited, and gives nothing after return", async () => {
      const values = decodeStream(chunksOf(bytes, 30, 1000));
      const first = await Promise.all([values.next(), values.next()]);
      const rest = await Promise.all([values.next(), values.return(), values.next()]);
      expect([...first, ...rest].map(({ value }) => value)).toEqual([...VALUES.slice(0, 3), undefined, undefined]);
      expect(await values.next()).toEqual({ done: true, value: undefined });
    });

    test.each(["iterable", "stream"])("reads a %s no further than asked, and releases it on break", async (kind) => {
      const source = endless();
      let count = 0;
      for await (const _ of decodeStream(source[kind])) if (++count === VALUES.length + 1) break;
      expect(source.use).toEqual({ pulls: 2, released: true });
      expect(source.stream.locked).toBe(false);
    });

    test.each(["iterable", "stream"])("stops waiting for a %s when the signal aborts", async (kind) => {
      const source = endless(true);
      const controller = new AbortController();
      const reading = collect(decodeStream(source[kind], { signal: controller.signal }));
      await vi.waitFor(() => expect(source.use.pulls).toBe(2), { interval: 1 });
      controller.abort("enough");
      expect(await reading).toEqual({ values: VALUES, error: "enough" });
      expect(source.use.released).toBe(true);
    });

    test("releases the source after bad input, and passes on the source's own error", async () => {
      let released = false;
      function* source(last) {
        try {
          yield bytes;
          yield last();
        } finally {
          released = true;
        }
      }
      expect((await collect(decodeStream(source(() => malformed)))).error.code).toBe("invalid");
      expect(released).toBe(true);
      const { error } = await collect(decodeStream(source(() => JSON.parse("?"))));
      expect(error).toBeInstanceOf(SyntaxError);
    });

    test("DecodeStream cancels what is piped into it", async () => {
      const { stream, use } = endless();
      const reader = stream.pipeThrough(new DecodeStream()).getReader();
      expect((await reader.read()).value).toEqual(VALUES[0]);
      await reader.cancel();
      await vi.waitFor(() => expect(use.released).toBe(true), { interval: 1 });
      expect(use.pulls).toBeLessThan(5);
    });
  });

  describe("Web streams", () => {
    const streamOf = (items) =>
      new ReadableStream({
        start(controller) {
          for (const item of items) controller.enqueue(item);
          controller.close();
        },
      });

    test("are TransformStreams that carry values there and back", async () => {
      const [encoder, decoder] = [new EncodeStream(), new DecodeStream()];
      expect(encoder).toBeInstanceOf(TransformStream);
      expect(decoder).toBeInstanceOf(TransformStream);
      expect(decoder).toBeInstanceOf(DecodeStream);
      expect(await collect(streamOf(VALUES).pipeThrough(encoder).pipeThrough(decoder))).toEqual({ values: VALUES });
    });

    test.each([
      ["truncated", encode("cut off").subarray(0, -1)],
      ["invalid", malformed],
    ])("deliver all values before %s", async (code, tail) => {
      const { values, error } = await collect(streamOf([concat(bytes, tail)]).pipeThrough(new DecodeStream()));
      expect([values, error.code]).toEqual([VALUES, code]);
    });

    test("report a value that cannot be encoded", async () => {
      const { values, error } = await collect(streamOf([1, { tags: new Set() }]).pipeThrough(new EncodeStream()));
      expect([values, error.path]).toEqual([[encode(1)], "$.tags"]);
    });
  });
});

describe.each(formats.filter(({ arrayStream }) => arrayStream))("$name decodeArrayStream", ({ module }) => {
  const { encode, decodeArrayStream } = module;

  test.each([1, 3, 1000])("yields the items in chunks of %i", async (size) => {
    for (const values of [VALUES, [], [[]], range(300)]) {
      expect(await collect(decodeArrayStream(chunksOf(encode(values), size)))).toEqual({ values });
    }
  });

  test("holds one item at a time", async () => {
    const values = range(2000, (id) => ({ id }));
    const maxBufferSize = encode(values.at(-1)).length;
    expect(await collect(decodeArrayStream(chunksOf(encode(values), 64), { maxBufferSize }))).toEqual({ values });
  });

  test("refuses every cut, other values, trailing bytes, and what is past a limit", async () => {
    const codeOf = async (input, options?) => (await collect(decodeArrayStream([input], options))).error.code;
    const bytes = encode(VALUES);
    for (let size = 0; size < bytes.length; size++) expect(await codeOf(bytes.subarray(0, size))).toBe("truncated");
    expect(await codeOf(encode({ a: 1 }))).toBe("invalid");
    expect(await codeOf(concat(bytes, encode(1)))).toBe("trailing");
    expect(await codeOf(encode(nested(3)), { maxDepth: 2 })).toBe("depth");
    expect(await codeOf(bytes, { maxArrayLength: 4 })).toBe("limit");
  });
});
