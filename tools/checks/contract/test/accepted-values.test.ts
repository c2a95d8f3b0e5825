// Every value that was accepted before an error is there afterwards.
import { decodeMulti, Gatherer } from "@binjson/columns";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { nativeValue, SEED } from "./arbitraries.ts";
import { formats } from "./formats.ts";
import { collect, concat, expectSame } from "./helpers.ts";

const FAILURE = new Error("failed on purpose");
const fail = () => {
  throw FAILURE;
};
const cycle = { text: "lost" };
cycle.self = cycle;

/** Each fails after some of it was written. */
const badValue = fc.constantFrom(
  () => new Set(),
  () => ({ id: 1, text: "lost", list: [1.5, { deep: new WeakMap() }] }),
  () => ["x".repeat(2 ** 20), { toJSON: fail }],
  () => cycle,
);

/** Gives the values one at a time, and then fails or gives a bad one. */
function sourceOf(values, makeLast) {
  const rest = [...values];
  const pull = (controller) => controller.enqueue(rest.length > 0 ? rest.shift() : makeLast());
  return new ReadableStream({ pull }, { highWaterMark: 0 });
}

async function collectSlowly(stream) {
  const values = [];
  const write = async (value) => {
    await new Promise((resolve) => setTimeout(resolve));
    values.push(value);
  };
  const error = await stream.pipeTo(new WritableStream({ write })).catch((reason) => reason);
  return { values, error };
}

const modes = formats.flatMap((format) =>
  (format.module.Gatherer ? [false, true] : [false]).map((gather) => ({ format, name: format.name, gather })),
);

describe.each(modes)("the Web streams of $name, with gather $gather", ({ format, gather }) => {
  const { EncodeStream, DecodeStream } = format.module;
  const values = fc.array(nativeValue(format), { maxLength: 6 });
  const ending = fc.oneof(badValue, fc.constant(fail));
  const reader = fc.constantFrom(collect, collectSlowly);

  test("write every value before a bad one or a failure of the source, and then the error", async () => {
    const property = fc.asyncProperty(values, ending, reader, async (good, makeLast, read) => {
      const result = await read(sourceOf(good, makeLast).pipeThrough(new EncodeStream({ gather })));
      expectSame([...format.module.decodeMulti(concat(...result.values))], good);
      expect(result.error === FAILURE || result.error.name === "EncodeError").toBe(true);
    });
    await fc.assert(property, { seed: SEED, numRuns: 30 });
  });

  test("carry those values on through a DecodeStream", async () => {
    const property = fc.asyncProperty(values, ending, reader, async (good, makeLast, read) => {
      const bytes = sourceOf(good, makeLast).pipeThrough(new EncodeStream({ gather }));
      const result = await read(bytes.pipeThrough(new DecodeStream()));
      expectSame(result.values, good);
      expect(result.error === FAILURE || result.error.name === "EncodeError").toBe(true);
    });
    await fc.assert(property, { seed: SEED, numRuns: 30 });
  });
});

test("a Gatherer gives exactly the values that it accepted, among any refusals and flushes", () => {
  const columns = formats.find(({ name }) => name === "columns");
  const step = fc.oneof(
    { arbitrary: nativeValue(columns).map((value) => ({ value })), weight: 6 },
    { arbitrary: badValue.map((makeBad) => ({ makeBad })), weight: 3 },
    fc.constant({ value: "fills a run".repeat(100_000) }),
    fc.constant({ flushes: true }),
  );
  const property = fc.property(fc.array(step, { maxLength: 12, size: "max" }), (steps) => {
    const gatherer = new Gatherer();
    const blocks = [];
    for (const { value, makeBad, flushes } of steps) {
      if (makeBad) expect(() => gatherer.add(makeBad())).toThrow();
      else blocks.push(flushes ? gatherer.flush() : gatherer.add(value));
    }
    const accepted = steps.filter((each) => "value" in each).map(({ value }) => value);
    expectSame([...decodeMulti(concat(...blocks, gatherer.flush()))], accepted);
  });
  fc.assert(property, { seed: SEED, numRuns: 60 });
});
