import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { PassThrough, Readable } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { SEED } from "./arbitraries.ts";
import { formats } from "./formats.ts";
import { chunksOf, collect, concat, messageOf, range } from "./helpers.ts";

const VALUES = range(500, (id) => ({ id, text: `é ${id}`, list: [id, 0.1] }));

describe.each(formats)("$name", async (format) => {
  const { encode, decodeStream } = format.module;
  const { createEncodeStream, createDecodeStream } = await import(`${format.packageName}/node`);
  const bytes = concat(...VALUES.map((value) => encode(value)));

  test("carries values through Node streams", async () => {
    const output = Readable.from(VALUES).pipe(createEncodeStream()).pipe(createDecodeStream());
    expect(await collect(output)).toEqual({ values: VALUES });
  });

  test("wraps values, so that null gets through", async () => {
    const items = [1, format.hasNull ? null : 0, "a"].map((value) => ({ value }));
    const encoded = Readable.from(items).pipe(createEncodeStream({ wrap: true }));
    expect(await collect(encoded.pipe(createDecodeStream({ wrap: true })))).toEqual({ values: items });
  });

  test.runIf(format.hasNull)("refuses a bare null, instead of ending early", async () => {
    const { values, error } = await collect(createDecodeStream().end(concat(encode(1), encode(null), encode(2))));
    expect([values, error.message]).toEqual([[1], expect.stringContaining("wrap: true")]);
  });

  test.each([
    ["truncated", encode("cut off").subarray(0, -1)],
    ["invalid", messageOf(format, format.malformed)],
  ])("gives a slow reader every value before %s", async (code, tail) => {
    const stream = Readable.from(chunksOf(concat(bytes, tail), 700, 5)).pipe(createDecodeStream());
    const values = [];
    const reading = (async () => {
      for await (const value of stream) values.push(await nextTurn(value));
    })();
    await expect(reading).rejects.toMatchObject({ code });
    expect(values).toEqual(VALUES);
  });

  test("gives a listener every value before an error", async () => {
    const values = [];
    const stream = createDecodeStream().end(bytes.subarray(0, -1));
    const [error] = await once(
      stream.on("data", (value) => values.push(value)),
      "error",
    );
    expect([values, error.code]).toEqual([VALUES.slice(0, -1), "truncated"]);
  });

  test("decodes no further ahead than the reader's buffer", async () => {
    const stream = createDecodeStream().end(bytes);
    await nextTurn();
    expect(stream.readableLength).toBe(stream.readableHighWaterMark);
  });

  test("puts out earlier messages before it refuses a value", async () => {
    const { values, error } = await collect(Readable.from([1, { tags: new Set() }]).pipe(createEncodeStream()));
    expect([concat(...values), error.path]).toEqual([encode(1), "$.tags"]);
  });

  test("decodes no further while a large value waits to be read", async () => {
    const large = ["x".repeat(9e6)];
    const stream = createDecodeStream().end(concat(...Array(3).fill(encode(large))));
    await nextTurn();
    expect(stream.readableLength).toBe(1);
    const waiting = [];
    for await (const value of stream) waiting.push([value.length, await nextTurn().then(() => stream.readableLength)]);
    expect(waiting).toEqual(range(3, (index) => [large.length, index < 2 ? 1 : 0]));
  });

  test("puts out every value that it took before it refuses one, however many it had gathered", async () => {
    for (const count of fc.sample(fc.nat(VALUES.length), { seed: SEED, numRuns: 10 })) {
      const taken = VALUES.slice(0, count);
      const output = await collect(Readable.from([...taken, new Set(), 1]).pipe(createEncodeStream({ gather: true })));
      expect(output.error.code).toBe("unsupported");
      expect(await collect(decodeStream(output.values))).toEqual({ values: taken });
    }
  });

  test("destroys a silent Node source when the signal aborts", async () => {
    const source = new PassThrough();
    const controller = new AbortController();
    const reading = collect(decodeStream(source, { signal: controller.signal }));
    await nextTurn();
    controller.abort();
    expect((await reading).error.name).toBe("AbortError");
    expect(source.destroyed).toBe(true);
  });

  test("talks with a child process over its pipes", async () => {
    const script = `import { createDecodeStream, createEncodeStream } from "${format.packageName}/node";
      process.stdin.pipe(createDecodeStream()).map(({ id }) => id * 2).pipe(createEncodeStream()).pipe(process.stdout);`;
    const child = spawn(process.execPath, ["--input-type=module", "-e", script], { cwd: import.meta.dirname });
    child.stdin.end(bytes);
    expect(await collect(decodeStream(child.stdout))).toEqual({ values: VALUES.map(({ id }) => id * 2) });
  });

  test("reads a fetch body, and hangs up on an early break", async () => {
    const server = createServer((request, response) => {
      response.write(bytes);
      if (request.url === "/whole") response.end();
      else response.on("close", () => server.emit("hung up"));
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void server.close().closeAllConnections());
    const body = async (path) => (await fetch(`http://127.0.0.1:${server.address().port}${path}`)).body;

    expect(await collect(decodeStream(await body("/whole")))).toEqual({ values: VALUES });
    const hungUp = once(server, "hung up");
    for await (const _ of decodeStream(await body("/endless"))) break;
    await hungUp;
  });
});

test("holds only one of many small blocks that each stand for a million values", async () => {
  const { createDecodeStream } = await import("@binjson/columns/node");
  const { encode } = await import("@binjson/columns");
  const stream = createDecodeStream().end(concat(...Array(20).fill(encode(Array(999_990).fill({})))));
  await nextTurn();
  expect(stream.readableLength).toBe(1);
  stream.destroy();
});
