// The file helpers against what the kernel does. After each write the old file is whole or the new one is, no other file
// has changed, and no draft stays.
import { execFileSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { encode } from "@binjson/msgpack";
import { readValues, writeFile, writeValues } from "@binjson/msgpack/node";
import fc from "fast-check";
import { beforeEach, describe, expect, test } from "vitest";
import { SEED } from "./arbitraries.ts";
import { collect, concat, range } from "./helpers.ts";

const isLinux = process.platform === "linux";
const isRoot = process.getuid?.() === 0;
const COMMAND = fileURLToPath(new URL("../../../../packages/compare/dist/esm/bin.js", import.meta.url));
/** One byte in MessagePack, which reads as "7". */
const NEW = 0x37;

let folder: string;
const at = (name) => `${folder}/${name}`;
beforeEach(() => {
  folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "binjson-")));
  return () => fs.rmSync(folder, { recursive: true });
});

/** Each file's content and each link's target. */
function contentsOf(root = folder) {
  const describeEntry = (entry) => {
    const path = `${root}/${entry.name}`;
    if (entry.isSymbolicLink()) return `-> ${fs.readlinkSync(path)}`;
    if (entry.isDirectory()) return contentsOf(path);
    return entry.isFile() ? fs.readFileSync(path, "latin1") : "special";
  };
  return Object.fromEntries(
    fs.readdirSync(root, { withFileTypes: true }).map((entry) => [entry.name, describeEntry(entry)]),
  );
}

/** Runs `code` in a process of its own, where the shell may first set it up, and gives what it printed. */
function inChild(code, { before = "", after = "" } = {}) {
  const script = `import { writeFile, writeValues } from "@binjson/msgpack/node";
    const folder = process.argv[1];
    try { ${code} } catch (error) { console.log(error.code); }`;
  const line = `${before} "$0" --input-type=module -e "$1" "$2" ${after}`;
  const options = { cwd: import.meta.dirname, encoding: "latin1" };
  return execFileSync("sh", ["-c", line, process.execPath, script, folder], options).trim();
}

const AS_NOBODY = isRoot ? "process.setgroups([4242]); process.setgid(65534); process.setuid(65534);" : "";

describe.runIf(isLinux)("a path", () => {
  test("through a linked folder and its parent leads where the kernel goes", async () => {
    fs.mkdirSync(at("releases/v1"), { recursive: true });
    fs.writeFileSync(at("data"), "unrelated");
    fs.symlinkSync("releases/v1", at("current"));
    fs.symlinkSync("current/../data", at("link"));
    await writeFile(at("link"), NEW);
    expect(contentsOf()).toMatchObject({ data: "unrelated", releases: { data: "7" } });
  });

  test("through any links, chained, dangling or looped, has the effect that it has on fs.writeFile", async () => {
    const step = fc.constantFrom("a", "b", "..", ".", "file", "missing", "one", "two", "three");
    const path = fc.tuple(fc.array(step, { minLength: 1, maxLength: 3 }), fc.constantFrom("", "", "", "/"));
    const paths = fc.array(
      path.map(([steps, end]) => steps.join("/") + end),
      { minLength: 4, maxLength: 4 },
    );
    // Deep enough that no run of ".." leaves the test's folder.
    const deep = "d/".repeat(14);
    const outcomeOf = async (write, [target, ...links]) => {
      fs.rmSync(at("d"), { recursive: true, force: true });
      fs.mkdirSync(at(`${deep}a/b`), { recursive: true });
      for (const place of ["", "a/", "a/b/"]) fs.writeFileSync(at(`${deep}${place}file`), "old");
      for (const [index, name] of ["one", "two", "a/three"].entries()) fs.symlinkSync(links[index], at(deep + name));
      const failed = await write(at(deep + target)).then(
        () => false,
        () => true,
      );
      return { failed, contents: contentsOf() };
    };
    const agrees = fc.asyncProperty(paths, async (chosen) => {
      const expected = await outcomeOf((target) => fs.promises.writeFile(target, "7"), chosen);
      expect(await outcomeOf((target) => writeFile(target, NEW), chosen)).toEqual(expected);
    });
    await fc.assert(agrees, { seed: SEED, numRuns: 200 });
  });

  test("through a link whose target is not UTF-8 leads to that file", async () => {
    fs.symlinkSync(Buffer.of(0x61, 0xff), at("link"));
    await writeFile(at("link"), NEW);
    expect(fs.readFileSync(at("link"), "latin1")).toBe("7");
  });

  test("with a hard link leaves the other name its old content", async () => {
    fs.writeFileSync(at("file"), "old");
    fs.linkSync(at("file"), at("backup"));
    await writeFile(at("file"), NEW);
    expect(contentsOf()).toEqual({ file: "7", backup: "old" });
  });
});

describe.runIf(isLinux)("an open descriptor", () => {
  test.each(["/dev/stdout", "/dev/fd/1", "/proc/self/fd/1", "/proc/thread-self/fd/1", "LINK"])(
    "is written through as %s",
    (name) => {
      fs.writeFileSync(at("log"), "old");
      fs.symlinkSync("/dev/fd/1", at("link"));
      const path = JSON.stringify(name.replace("LINK", at("link")));
      inChild(`await writeFile(${path}, ${NEW}); await writeValues(${path}, [${NEW}]);`, { after: '>> "$2/log"' });
      expect(contentsOf()).toEqual({ log: "old77", link: "-> /dev/fd/1" });
    },
  );

  test("keeps its place among the process's other writes", () => {
    const code = `process.stdout.write("a"); await writeFile("/dev/stdout", ${NEW}); process.stdout.write("b");`;
    inChild(code, { after: '> "$2/log"' });
    expect(contentsOf()).toEqual({ log: "a7b" });
  });

  test("takes more than a socket holds", () => {
    expect(inChild('process.stdout; await writeValues("/dev/stdout", Array(900_000).fill(0x37));')).toHaveLength(
      900_000,
    );
  });

  test("that is open for reading is not written to", () => {
    fs.writeFileSync(at("input"), "old");
    expect(inChild('await writeFile("/dev/stdin", 1);', { after: '< "$2/input"' })).toBe("EBADF");
    expect(contentsOf()).toEqual({ input: "old" });
  });

  test("is written through by the command", () => {
    fs.writeFileSync(at("log"), "old");
    const log = fs.openSync(at("log"), "a");
    const args = [COMMAND, "convert", "-", "--from", "json", "--to", "msgpack", "-o", "/dev/fd/1"];
    const { status } = spawnSync(process.execPath, args, { input: String(NEW), stdio: ["pipe", log, "inherit"] });
    fs.closeSync(log);
    expect([status, contentsOf()]).toEqual([0, { log: "old7" }]);
  });
});

describe.runIf(isLinux)("a FIFO", () => {
  beforeEach(() => void execFileSync("mkfifo", [at("fifo")]));

  test("gets all the bytes, even if its reader comes late", async () => {
    const reading = setTimeout(20).then(() => fs.promises.readFile(at("fifo")));
    await writeValues(at("fifo"), Array(200_000).fill(NEW));
    expect([(await reading).length, contentsOf()]).toEqual([200_000, { fifo: "special" }]);
  });

  test("that nobody reads can be given up", async () => {
    await expect(writeFile(at("fifo"), NEW, { signal: AbortSignal.timeout(20) })).rejects.toMatchObject({
      name: "AbortError",
    });
  });
});

describe.runIf(isLinux)("a write that may not happen", () => {
  beforeEach(() => fs.writeFileSync(at("file"), "old"));

  test.each([
    ["in a read-only folder", 0o555, 0o666],
    ["to a read-only file", 0o777, 0o444],
  ])("%s changes nothing", (_, folderMode, fileMode) => {
    fs.chmodSync(at("file"), fileMode);
    fs.chmodSync(folder, folderMode);
    const printed = inChild(`${AS_NOBODY} await writeFile(folder + "/file", 1);`);
    fs.chmodSync(folder, 0o700);
    expect([printed, contentsOf()]).toEqual(["EACCES", { file: "old" }]);
  });

  test("for lack of room changes nothing", async () => {
    const code = 'await writeValues(folder + "/file", Array(100_000).fill(1));';
    expect([inChild(code, { before: "ulimit -f 8;" }), contentsOf()]).toEqual(["EFBIG", { file: "old" }]);
    await expect(writeFile("/dev/full", 1)).rejects.toMatchObject({ code: "ENOSPC" });
  });
});

test.runIf(isLinux && isRoot).each([
  ["keeps its group for a member", 4242, 0o660, [4242, 0o660]],
  ["gives another group no more than everyone had", 4343, 0o676, [65534, 0o666]],
])("a colleague's file %s", (_, group, mode, expected) => {
  fs.chmodSync(folder, 0o777);
  fs.writeFileSync(at("file"), "old");
  fs.chownSync(at("file"), 1234, group);
  fs.chmodSync(at("file"), mode);
  inChild(`${AS_NOBODY} await writeFile(folder + "/file", ${NEW});`);
  const stats = fs.statSync(at("file"));
  expect([stats.gid, stats.mode & 0o777, contentsOf()]).toEqual([...expected, { file: "7" }]);
});

describe.each([false, true])("an abort (gzip: %s)", (gzip) => {
  beforeEach(() => fs.writeFileSync(at("file"), "old"));

  async function expectAborted(valuesFor) {
    const controller = new AbortController();
    const values = valuesFor(() => controller.abort("why"));
    await expect(writeValues(at("file"), values, { gzip, signal: controller.signal })).rejects.toMatchObject({
      name: "AbortError",
      cause: "why",
    });
    expect(contentsOf()).toEqual({ file: "old" });
  }

  test("before the start changes nothing", () => expectAborted((abort) => (abort() ? [] : [1])));

  test("ends the wait for an idle source, and releases it", async () => {
    const source = new PassThrough({ objectMode: true });
    source.write(1);
    await expectAborted((abort) => {
      setTimeout(20).then(abort);
      return source;
    });
    await expect.poll(() => source.destroyed).toBe(true);
  });

  test.each([1, 100_000])("after %i values takes no more", async (count) => {
    let taken = 0;
    await expectAborted(function* (abort) {
      for (;;) yield ++taken === count ? (abort() ?? 0) : 1;
    });
    expect(taken).toBe(count);
  });

  test("after the last value changes nothing", () =>
    expectAborted(function* (abort) {
      yield 1;
      abort();
    }));

  test("at any moment leaves the old file, or resolves with the new one", async () => {
    for (let turns = 0; turns < 40; turns++) {
      fs.writeFileSync(at("file"), "old");
      const controller = new AbortController();
      const writing = writeFile(at("file"), NEW, { gzip, signal: controller.signal }).then(
        () => true,
        () => false,
      );
      for (let turn = 0; turn < turns; turn++) await fs.promises.stat(folder);
      controller.abort();
      const expected = (await writing) ? (gzip ? gzipSync("7").toString("latin1") : "7") : "old";
      expect(contentsOf()).toEqual({ file: expected });
    }
  });
});

describe("gzip", () => {
  const values = range(5000, (id) => ({ id, text: `line ${id}` }));
  const member = gzipSync(concat(...values.map((value) => encode(value))));

  async function slowlyRead(...parts) {
    fs.writeFileSync(at("file"), concat(...parts));
    return collect(
      (async function* () {
        for await (const value of readValues(at("file")))
          yield value.id % 1000 === 0 ? await setTimeout(10, value) : value;
      })(),
    );
  }

  test.each([0, 1, 4, 100_000])("is read past %i zero bytes between members, and after the last", async (count) => {
    const zeros = new Uint8Array(count);
    expect(await slowlyRead(member, zeros, member, zeros)).toEqual({ values: [...values, ...values] });
  });

  test("with other bytes after the zeros is invalid", async () => {
    const read = await slowlyRead(member, Uint8Array.of(0, 0, 1, 2, 3));
    expect([read.values, read.error.code]).toEqual([values, "invalid"]);
  });

  test.each([1, 8])("without its last %i bytes gives all its values before it is truncated", async (missing) => {
    const read = await slowlyRead(member.subarray(0, -missing));
    expect([read.values, read.error.code]).toEqual([values, "truncated"]);
  });
});
