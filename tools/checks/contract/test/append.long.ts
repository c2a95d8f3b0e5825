import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { createInterface } from "node:readline";
import { PassThrough } from "node:stream";
import { setTimeout } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import * as columns from "@binjson/columns/node";
import { encode } from "@binjson/msgpack";
import * as msgpack from "@binjson/msgpack/node";
import { ProgressivePair, StaticPair } from "@binjson/pson";
import * as pson from "@binjson/pson/node";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CHECKSUMMED, flipped, hasZstd, read, rows, threeRuns } from "../kit/archive-checks.mjs";
import { useQuickFolder } from "../kit/quick-folder.ts";
import { SEED } from "./arbitraries.ts";
import { formats } from "./formats.ts";
import { concat, range } from "./helpers.ts";

const APPEND = { append: true };

const at = useQuickFolder();
const valuesAt = async (entry, path, options?) => {
  const { values, error } = await read(entry, path, options);
  if (error) throw error;
  return values;
};

async function expectRefusedUntouched(entry, path, bytes) {
  fs.writeFileSync(path, bytes);
  await expect(entry.writeValues(path, [1], APPEND)).rejects.toMatchObject({ name: "DecodeError" });
  expect(fs.readFileSync(path).equals(Buffer.from(bytes))).toBe(true);
}

describe.each(formats)("$name", async ({ packageName }) => {
  const entry = await import(`${packageName}/node`);

  test.each(["", ...CHECKSUMMED])(
    "keeps all that it took before a bad value or a failing source: a%s",
    async (name) => {
      const kept = [];
      for (const [index, count] of fc.sample(fc.nat(300), { seed: SEED, numRuns: 6 }).entries()) {
        const taken = rows(kept.length, count);
        function* source() {
          yield* taken;
          if (index % 2 === 0) throw Object.assign(new Error("the source failed"), { code: "unsupported" });
          yield* [new Set(), "never"];
        }
        await expect(entry.writeValues(at(`a${name}`), source(), APPEND)).rejects.toMatchObject({
          code: "unsupported",
        });
        kept.push(...taken);
        expect(await valuesAt(entry, at(`a${name}`))).toEqual(kept);
      }
    },
  );

  test("appends to a plain file that was cut at any byte", async () => {
    const { runs, edges, bytes } = await threeRuns(entry, at("a"));
    for (let size = 0; size <= edges[2]; size++) {
      fs.writeFileSync(at("a"), bytes.subarray(0, size));
      const { values } = await read(entry, at("a"));
      expect(values.length).toBeGreaterThanOrEqual(size < edges[1] ? 0 : runs[0].length);
      await entry.writeValues(at("a"), ["more"], APPEND);
      expect(await valuesAt(entry, at("a"))).toEqual([...values, "more"]);
    }
  });

  test("refuses a file of another kind, and leaves it as it is", async () => {
    const texts = ['{"id":1}\n{"id":2}\n', "hello world\n", "Dec 24 10:00:01 host sshd[1]: started\n".repeat(50)];
    const image = Buffer.from("89504e470d0a1a0a0000000d49484452000000010000000108060000001f15c489", "hex");
    for (const text of texts) {
      for (const name of ["a", ...CHECKSUMMED]) await expectRefusedUntouched(entry, at(`a${name}`), text);
      await expectRefusedUntouched(entry, at("a.gz"), gzipSync(text));
    }
    for (const bytes of [image, new Uint8Array(100), entry === msgpack ? encode(1) : "x"]) {
      await expectRefusedUntouched(entry, at("a.gz"), bytes);
    }
  });
});

describe.each([["msgpack", msgpack, ""], ...CHECKSUMMED.map((extension) => ["columns", columns, extension])])(
  "%s, case %#",
  (name, entry, extension) => {
    test("holds every flushed value after each of many kills", { timeout: 120_000 }, async () => {
      const file = at(`a${extension}`);
      // With no delay, a value is on disk before the next is asked for. Large ones make it likely that a write is hit.
      const script = `import { writeSync } from "node:fs";
      import { writeValues } from "@binjson/${name}/node";
      const [, file, life] = process.argv;
      function* values() {
        for (let id = 0; ; id++) {
          yield { life: Number(life), id, text: String(id).repeat(id % 7 === 6 ? 50_000 : 20) };
          writeSync(1, id + "\\n");
        }
      }
      await writeValues(file, values(), { append: true, flushAfter: 0 });`;
      const flushed = [];
      for (const [life, delay] of fc.sample(fc.nat(25), { seed: SEED, numRuns: 15 }).entries()) {
        const args = ["--input-type=module", "-e", script, file, String(life)];
        const child = spawn(process.execPath, args, { cwd: import.meta.dirname, stdio: ["ignore", "pipe", "inherit"] });
        const lines = createInterface(child.stdout).on("line", (id) => (flushed[life] = Number(id) + 1));
        await once(lines, "line");
        await expect(entry.writeValues(file, [1], APPEND)).rejects.toMatchObject({ code: "EBUSY" });
        await setTimeout(delay);
        child.kill("SIGKILL");
        await once(child, "close");
      }
      await entry.writeValues(file, [], APPEND);
      const values = await valuesAt(entry, file);
      for (const [life, count] of flushed.entries()) {
        const ids = values.filter((value) => value.life === life).map(({ id }) => id);
        expect([range(count), range(count + 1)]).toContainEqual(ids);
      }
    });
  },
);

describe("flushAfter", () => {
  test("writes what a source gave before it went quiet, and an abort keeps the rest", async () => {
    const source = new PassThrough({ objectMode: true });
    const stop = new AbortController();
    const writing = columns.writeValues(at("a.gz"), source, { ...APPEND, flushAfter: 20, signal: stop.signal });
    for (const count of [1, 2]) {
      source.write(count);
      await expect.poll(() => valuesAt(columns, at("a.gz")), { timeout: 20_000 }).toHaveLength(count);
    }
    source.write(3);
    await setTimeout(0);
    stop.abort();
    await expect(writing).rejects.toMatchObject({ name: "AbortError" });
    expect(await valuesAt(columns, at("a.gz"))).toEqual([1, 2, 3]);
  });

  test("holds for a source that never gives a timer its turn", async () => {
    function* source() {
      yield 1;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 30);
      yield 2;
      yield fs.statSync(at("a")).size;
    }
    await msgpack.writeValues(at("a"), source(), { ...APPEND, flushAfter: 20 });
    expect(await valuesAt(msgpack, at("a"))).toEqual([1, 2, 2]);
  });

  test("is refused without append, and when it is no number", async () => {
    await expect(msgpack.writeValues(at("a"), [1], { flushAfter: 5 })).rejects.toThrow("needs append");
    await expect(msgpack.writeValues(at("a"), [1], { ...APPEND, flushAfter: -1 })).rejects.toThrow(TypeError);
    expect(fs.readdirSync(at())).toEqual([]);
  });
});

test.each([
  ["changed", () => fs.appendFileSync(at("a"), "x")],
  ["replaced", () => msgpack.writeValues(at("a"), ["new"])],
])("fails, even while its source is idle, once the file was %s behind its back", async (_, interfere) => {
  async function* source() {
    await interfere();
    yield 1;
    await new Promise(() => {});
  }
  await expect(msgpack.writeValues(at("a"), source(), { ...APPEND, flushAfter: 10 })).rejects.toMatchObject({
    code: "EBUSY",
  });
});

test.each(CHECKSUMMED)("cuts away the zeros that a power cut leaves in a %s file", async (extension) => {
  const file = at(`a${extension}`);
  const { runs, edges, bytes } = await threeRuns(columns, file);
  for (const size of [edges[2], edges[2] + 2, edges[2] + 30]) {
    fs.writeFileSync(file, concat(bytes.subarray(0, size), new Uint8Array(4096)));
    await columns.writeValues(file, [], APPEND);
    expect(fs.readFileSync(file).equals(bytes.subarray(0, edges[2]))).toBe(true);
    expect(await valuesAt(columns, file)).toEqual(runs.slice(0, 2).flat());
  }
});

test("does not take a damaged last gzip member for a torn one", async () => {
  const { edges, bytes } = await threeRuns(msgpack, at("a.gz"));
  for (let place = edges[2] + 20; place < bytes.length; place++) {
    await expectRefusedUntouched(msgpack, at("a.gz"), flipped(bytes, place, 1 << (place % 3)));
  }
});

test.skipIf(!hasZstd)("does not take a last zstd frame with a changed header for a torn one", async () => {
  const { edges, bytes } = await threeRuns(msgpack, at("a.zst"));
  await msgpack.writeValues(at("b.zst"), rows(0, 20_000), APPEND);
  const ofSeveralBlocks = fs.readFileSync(at("b.zst"));
  const secondBlock = 12 + (ofSeveralBlocks.readUIntLE(9, 3) >> 3);
  const cases = [
    [bytes.subarray(edges[2]), [4, 6, 7, 8]],
    [ofSeveralBlocks, [4, 9, 10, 11, secondBlock, secondBlock + 1, secondBlock + 2]],
  ];
  for (const [frame, places] of cases) {
    for (const place of places) {
      for (let bit = 0; bit < 8; bit++) {
        const damaged = Buffer.concat([bytes, flipped(frame, place, 1 << bit)]);
        fs.writeFileSync(at("a.zst"), damaged);
        await msgpack.writeValues(at("a.zst"), [], APPEND).catch((error) => expect(error.name).toBe("DecodeError"));
        expect([place, bit, fs.readFileSync(at("a.zst")).equals(damaged)]).toEqual([place, bit, true]);
      }
    }
  }
  fs.writeFileSync(at("a.zst"), Buffer.concat([bytes, ofSeveralBlocks.subarray(0, -100)]));
  await msgpack.writeValues(at("a.zst"), [], APPEND);
  expect(fs.readFileSync(at("a.zst")).equals(bytes)).toBe(true);
});

test("keeps a copy of a last plain block whose changed length passes for a cut", async () => {
  const { edges, bytes } = await threeRuns(columns, at("a"));
  const damaged = Buffer.from(bytes);
  damaged[edges[2] + 2]++;
  fs.writeFileSync(at("a"), damaged);
  await columns.writeValues(at("a"), [], APPEND);
  expect(Buffer.concat([fs.readFileSync(at("a")), fs.readFileSync(at("a.torn"))]).equals(damaged)).toBe(true);
});

test("cuts a likely tail away, but not a doubtful one, where no copy can be kept", async () => {
  const whole = encode({ text: "a short one" });
  fs.mkdirSync(at("a.torn"));
  fs.writeFileSync(at("a"), Buffer.concat([whole, whole.subarray(0, 9)]));
  await msgpack.writeValues(at("a"), [], APPEND);
  expect(fs.statSync(at("a")).size).toBe(whole.length);
  fs.appendFileSync(at("a"), encode("long".repeat(500)).subarray(0, 1000));
  await expect(msgpack.writeValues(at("a"), [], APPEND)).rejects.toMatchObject({ code: "EISDIR" });
  expect(fs.statSync(at("a")).size).toBe(whole.length + 1000);
});

test("does not take a changed length in a plain file for a torn tail", async () => {
  const blocks = await threeRuns(columns, at("a"));
  await expectRefusedUntouched(columns, at("a"), flipped(blocks.bytes, blocks.edges[1] + 2, 0x80));
  const messages = rows(0, 50).map((row) => encode(row));
  await expectRefusedUntouched(msgpack, at("a"), concat(...messages.toSpliced(5, 0, [0xdc, 0x7f, 0xff])));
});

test("does not take a changed length of a gzip header's extra field for a cut", async () => {
  for (const day of [1, 2]) await msgpack.writeValues(at("a.gz"), [{ day }], APPEND);
  const bytes = fs.readFileSync(at("a.gz"));
  bytes[bytes.length / 2 + 11] ^= 8;
  await expectRefusedUntouched(msgpack, at("a.gz"), bytes);
});

test("does not take a plain file whose first value swallows the rest for a torn one", async () => {
  await pson.writeValues(
    at("a"),
    Array.from({ length: 600 }, (_, id) => ({ id, text: "some words" })),
  );
  // An object whose one field is an array of 2,000 items.
  const start = Buffer.from("f601fc0161f7d00f", "hex");
  await expectRefusedUntouched(pson, at("a"), Buffer.concat([start, fs.readFileSync(at("a"))]));
});

test("refuses a foreign file that reads as a few small numbers and long binary", async () => {
  await expectRefusedUntouched(
    msgpack,
    at("a"),
    Buffer.concat([Buffer.from("504e470d0a1a0a00c600010000", "hex"), Buffer.alloc(5000, 7)]),
  );
});

test("keeps a copy of a plain tail that is unlike the values before it", async () => {
  const [whole, torn] = [encode({ text: "a short one" }), encode({ text: "long".repeat(500) }).subarray(0, 1000)];
  fs.writeFileSync(at("a"), Buffer.concat([whole, torn]));
  await msgpack.writeValues(at("a"), [1], APPEND);
  expect(await valuesAt(msgpack, at("a"))).toEqual([{ text: "a short one" }, 1]);
  expect(fs.readFileSync(at("a.torn")).equals(torn)).toBe(true);
});

test("goes on in the compression that a file has, whatever its name, and in one member of another tool", async () => {
  fs.writeFileSync(at("a.1"), gzipSync(encode(1)));
  await msgpack.writeValues(at("a.1"), [2], APPEND);
  expect(await valuesAt(msgpack, at("a.1"))).toEqual([1, 2]);
});

test("refuses an archive of another format, and one whose content ends within a value", async () => {
  await expectRefusedUntouched(msgpack, at("a.gz"), (await threeRuns(columns, at("a.gz"))).bytes);
  await expectRefusedUntouched(columns, at("a.gz"), (await threeRuns(msgpack, at("a.gz"))).bytes);
  await expectRefusedUntouched(msgpack, at("a.gz"), gzipSync(encode([1, 2, 3]).subarray(0, -1)));
});

test("refuses brotli and a progressive dictionary before it makes a file", async () => {
  await expect(msgpack.writeValues(at("a.br"), [1], APPEND)).rejects.toThrow(/brotli .* refuses append/);
  for (const options of [{ progressive: true }, { pair: new ProgressivePair() }]) {
    await expect(pson.writeValues(at("a.gz"), [1], { ...APPEND, ...options })).rejects.toThrow(/fixed dictionary/);
  }
  expect(fs.readdirSync(at())).toEqual([]);
});

test.each([
  ["records", msgpack, { useRecords: true }],
  ["shared records", msgpack, { structures: [] }],
  ["a fixed dictionary", pson, { pair: new StaticPair(["id", "name"]) }],
])("reads whole after appends with %s", async (_, entry, options) => {
  const runs = [[{ id: 1 }, { name: "a" }, { id: 2 }], [{ name: "b" }, 64, { other: 1 }, { name: "c" }], [{ id: 3 }]];
  for (const name of ["a", "a.gz"]) {
    for (const run of runs) await entry.writeValues(at(name), run, { ...APPEND, ...options });
    expect(await valuesAt(entry, at(name), options)).toEqual(runs.flat());
  }
});
