// What must hold of compressed files in every runtime, whose zlib each has other gaps. It needs only `node:*`, so that
// the check of runtimes can run it too. Each check takes a format's `/node` entry and the path of a file to use.
import assert from "node:assert/strict";
import * as fs from "node:fs";
import zlib from "node:zlib";

export const hasZstd = "zstdCompressSync" in zlib;
export const CHECKSUMMED = hasZstd ? [".gz", ".zst"] : [".gz"];

export const rows = (from, count) =>
  Array.from({ length: count }, (_, index) => ({ id: from + index, text: `line ${(from + index) * 7919}` }));

/** What `readValues` gives, the offsets that `onDamage` heard of, and the error that ended it. */
export async function read({ readValues }, path, { skips = false, ...options } = {}) {
  const result = { values: [], damage: [] };
  const onDamage = skips ? ({ offset }) => result.damage.push(offset) : undefined;
  try {
    for await (const value of readValues(path, { ...options, onDamage })) result.values.push(value);
  } catch (error) {
    result.error = error;
  }
  return result;
}

/** Writes three runs, and gives their values, the file's bytes, and where each run starts and the last ends. */
export async function threeRuns({ writeValues }, path, options) {
  const runs = [rows(0, 4), rows(4, 3), rows(7, 4)];
  const edges = [0];
  fs.rmSync(path, { force: true });
  for (const run of runs) {
    await writeValues(path, run, { append: true, ...options });
    edges.push(fs.statSync(path).size);
  }
  return { runs, edges, bytes: fs.readFileSync(path) };
}

export const flipped = (bytes, at, mask) => bytes.map((byte, index) => (index === at ? byte ^ mask : byte));

export const checksOfArchives = {
  async "cut at any byte gives its whole runs, and can be appended to"(entry, path) {
    const { runs, edges, bytes } = await threeRuns(entry, path);
    for (let size = 0; size <= bytes.length; size++) {
      const whole = edges.findLastIndex((edge) => edge <= size);
      const kept = runs.slice(0, whole).flat();
      fs.writeFileSync(path, bytes.subarray(0, size));
      const { values, error } = await read(entry, path);
      const fault = size === edges[whole] ? [undefined, undefined] : ["truncated", edges[whole]];
      assert.deepEqual([size, values, error?.code, error?.offset], [size, kept, ...fault]);
      await entry.writeValues(path, ["more"], { append: true });
      assert.deepEqual(await read(entry, path), { values: [...kept, "more"], damage: [] });
    }
  },

  async "with any byte flipped gives the original values, or none of that run and its offset"(entry, path) {
    const { runs, edges, bytes } = await threeRuns(entry, path);
    let noticed = 0;
    for (let at = 0; at < bytes.length; at++) {
      const hit = edges.findLastIndex((edge) => edge <= at);
      for (const mask of [1 << (at % 8), 0xff]) {
        fs.writeFileSync(path, flipped(bytes, at, mask));
        const strict = await read(entry, path);
        const lenient = await read(entry, path, { skips: true });
        // A header has bytes that mean nothing, and a frame that loses its checksum's flag leaves the sum behind it.
        if (lenient.values.length === runs.flat().length) {
          assert.deepEqual(lenient.values, runs.flat());
          continue;
        }
        noticed++;
        const expected = [at, runs.slice(0, hit).flat(), "DecodeError", edges[hit]];
        assert.deepEqual([at, strict.values, strict.error?.name, strict.error?.offset], expected);
        assert.deepEqual({ at, ...lenient }, { at, values: runs.toSpliced(hit, 1).flat(), damage: [edges[hit]] });
      }
    }
    assert.ok(noticed > bytes.length);
  },

  async "with any byte flipped before its last run loses no byte to an append"(entry, path) {
    const { edges, bytes } = await threeRuns(entry, path);
    for (let at = 0; at < edges[2]; at++) {
      const damaged = flipped(bytes, at, 1 << (at % 8));
      fs.writeFileSync(path, damaged);
      const error = await entry.writeValues(path, ["more"], { append: true }).catch((error) => error);
      const after = fs.readFileSync(path);
      assert.ok(damaged.equals(error ? after : after.subarray(0, bytes.length)), `byte ${at}`);
      assert.equal((error ?? (await read(entry, path)).error)?.name, error && "DecodeError");
    }
  },

  async "with other bytes between and after its runs gives every run to onDamage"(entry, path) {
    const { runs, edges, bytes } = await threeRuns(entry, path);
    const junk = Buffer.from("some junk");
    fs.writeFileSync(path, Buffer.concat([bytes.subarray(0, edges[1]), junk, bytes.subarray(edges[1]), junk]));
    const { values, error } = await read(entry, path);
    assert.deepEqual([values, error.code, error.offset], [runs[0], "invalid", edges[1]]);
    const damage = [edges[1], edges[3] + junk.length];
    assert.deepEqual(await read(entry, path, { skips: true }), { values: runs.flat(), damage });
  },

  async "with its first run wiped is not taken for a plain file"(entry, path) {
    const { runs, edges, bytes } = await threeRuns(entry, path);
    fs.writeFileSync(path, bytes.fill(0, 0, edges[1] - 2));
    assert.deepEqual(await read(entry, path, { skips: true }), { values: runs.slice(1).flat(), damage: [0] });
  },

  async "that is one member too large to hold gives all of it, or none"(entry, path) {
    const values = Array.from({ length: 90 }, (_, index) => `${index} `.repeat(40_000));
    await entry.writeValues(path, values, { gzip: false });
    const plain = fs.readFileSync(path);
    const bytes = path.endsWith(".gz")
      ? zlib.gzipSync(plain, { level: 1 })
      : zlib.zstdCompressSync(plain, { params: { [zlib.constants.ZSTD_c_checksumFlag]: 1 } });
    fs.writeFileSync(path, Buffer.concat([bytes, bytes]));
    assert.ok(JSON.stringify((await read(entry, path)).values) === JSON.stringify([...values, ...values]));
    fs.writeFileSync(path, Buffer.concat([flipped(bytes, bytes.length - 2, 1), bytes]));
    const strict = await read(entry, path);
    assert.deepEqual([strict.values.length, strict.error.code], [0, "invalid"]);
    assert.equal((await read(entry, path, { skips: true })).values.length, values.length);
    // A cut one is no run of ours: its values stay readable, and so an append may not cut them away.
    fs.writeFileSync(path, bytes.subarray(0, -2));
    const cut = await read(entry, path);
    assert.deepEqual([cut.values.length, cut.error.code], [values.length, "truncated"]);
    await assert.rejects(entry.writeValues(path, [1], { append: true }), { code: "truncated" });
  },

  async "refuses a second writer, and takes one after the first has ended"(entry, path) {
    fs.rmSync(path, { force: true });
    async function* first() {
      yield 1;
      await assert.rejects(entry.writeValues(path, ["second"], { append: true }), { code: "EBUSY" });
      yield 2;
    }
    await entry.writeValues(path, first(), { append: true });
    await entry.writeValues(path, [3], { append: true });
    assert.deepEqual((await read(entry, path)).values, [1, 2, 3]);
  },
};

export const checksOfBrotli = {
  async "cut at any byte, or with bytes after its end, is an error"(entry, path) {
    const values = rows(0, 30);
    await entry.writeValues(path, values);
    assert.deepEqual(await read(entry, path), { values, damage: [] });
    const ours = fs.readFileSync(path);
    for (const bytes of [ours, zlib.brotliCompressSync(zlib.brotliDecompressSync(ours))]) {
      for (let size = 1; size < bytes.length; size++) {
        fs.writeFileSync(path, bytes.subarray(0, size));
        const cut = await read(entry, path);
        assert.deepEqual([size, cut.values, cut.error?.code], [size, values.slice(0, cut.values.length), "truncated"]);
      }
      fs.writeFileSync(path, Buffer.concat([bytes, bytes]));
      const twice = await read(entry, path);
      assert.deepEqual([twice.values, twice.error?.code], [values, "invalid"]);
    }
  },

  async "with any byte flipped fails with nothing but a DecodeError"(entry, path) {
    await entry.writeValues(path, rows(0, 30));
    const bytes = fs.readFileSync(path);
    const names = new Set();
    for (let at = 0; at < bytes.length; at++) {
      fs.writeFileSync(path, flipped(bytes, at, 1 << (at % 8)));
      names.add((await read(entry, path)).error?.name ?? "DecodeError");
    }
    assert.deepEqual([...names], ["DecodeError"]);
  },
};

/** Runs them all, and gives the names of those that failed, with why. */
export async function failuresOf(entry, stem) {
  const failures = [];
  for (const [extension, checks] of [...CHECKSUMMED.map((name) => [name, checksOfArchives]), [".br", checksOfBrotli]]) {
    for (const [name, check] of Object.entries(checks)) {
      await check(entry, stem + extension).catch((error) => failures.push(`${extension} ${name}: ${error.stack}`));
    }
  }
  return failures;
}
