import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gunzipSync, gzipSync } from "node:zlib";
import { ClassicLevel } from "classic-level";
import { beforeEach, describe, expect, test } from "vitest";
import { formats } from "./formats.ts";
import { collect, concat, range } from "./helpers.ts";

const VALUE = { name: "Zoë", scores: [1, 2.5] };
const MANY = range(5000, (id) => ({ id, text: `line ${id}` }));

let folder: string;
let file: string;
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), "binjson-"));
  file = join(folder, "data.bin");
  return () => fs.rmSync(folder, { recursive: true });
});

const bytesAt = (path) => new Uint8Array(fs.readFileSync(path));

describe.each(formats)("$name", async ({ module: { codec, encode }, packageName }) => {
  const { readFile, readValues, writeFile, writeValues } = await import(`${packageName}/node`);

  test("writes and reads one value, or many", async () => {
    await writeFile(pathToFileURL(file), VALUE);
    expect(bytesAt(file)).toEqual(encode(VALUE));
    expect(await readFile(file)).toEqual(VALUE);
    await writeValues(file, MANY);
    expect(await collect(readValues(file))).toEqual({ values: MANY });
  });

  test("advises readValues when readFile meets a second value", async () => {
    await writeValues(file, [VALUE, 7], { gather: false });
    await expect(readFile(file)).rejects.toMatchObject({
      code: "trailing",
      message: expect.stringMatching(/; use readValues to read it all$/),
      offset: encode(VALUE).length,
      value: VALUE,
      rest: encode(7),
    });
  });

  test("writes gzip by the name or the option, and reads it by its content", async () => {
    await writeFile(`${file}.GZ`, VALUE);
    expect(new Uint8Array(gunzipSync(bytesAt(`${file}.GZ`)))).toEqual(encode(VALUE));
    expect(await readFile(`${file}.GZ`)).toEqual(VALUE);
    await writeValues(file, MANY, { gzip: true, gather: false });
    expect(gunzipSync(bytesAt(file)).equals(concat(...MANY.map((value) => encode(value))))).toBe(true);
    expect(await collect(readValues(file))).toEqual({ values: MANY });
  });

  test.each([false, true])("leaves the old file whole when encoding fails (gzip: %s)", async (gzip) => {
    fs.writeFileSync(file, "old");
    await expect(writeFile(file, [new Set()], { gzip })).rejects.toMatchObject({ path: "$[0]" });
    await expect(writeValues(file, [...MANY, new Set()], { gzip })).rejects.toMatchObject({ code: "unsupported" });
    expect([fs.readFileSync(file, "utf8"), fs.readdirSync(folder)]).toEqual(["old", ["data.bin"]]);
  });

  test("is a valueEncoding for Level", async () => {
    const db = new ClassicLevel(folder, { valueEncoding: codec });
    await db.batch([VALUE, 7].map((value, index) => ({ type: "put", key: `k${index}`, value })));
    expect(await db.values().all()).toEqual([VALUE, 7]);
    expect(new Uint8Array(await db.get("k0", { valueEncoding: "view" }))).toEqual(encode(VALUE));
    await db.close();
  });
});

describe("in any format", async () => {
  const [{ module, packageName }] = formats;
  const { readFile, readValues, writeFile } = await import(`${packageName}/node`);

  test("a killed process leaves the old file whole", async () => {
    fs.writeFileSync(file, "old");
    const script = `import { writeValues } from "${packageName}/node";
      function* values() { for (let count = 0; count < 9; count++) yield "x".repeat(1e5); process.kill(process.pid, "SIGKILL"); }
      await writeValues(process.argv[1], values());`;
    const child = spawn(process.execPath, ["--input-type=module", "-e", script, file], { cwd: import.meta.dirname });
    expect(await once(child, "exit")).toEqual([null, "SIGKILL"]);
    expect(fs.readFileSync(file, "utf8")).toBe("old");
  });

  test("replacing a file keeps its permissions and the links to it", async () => {
    const link = join(folder, "link");
    fs.writeFileSync(file, "old", { mode: 0o600 });
    fs.symlinkSync("data.bin", link);
    await writeFile(link, VALUE);
    expect([fs.lstatSync(link).isSymbolicLink(), fs.statSync(file).mode & 0o777]).toEqual([true, 0o600]);
    expect(await readFile(file)).toEqual(VALUE);
  });

  test("damaged gzip is a DecodeError", async () => {
    const packed = gzipSync(module.encode(MANY));
    fs.writeFileSync(file, packed.subarray(0, -20));
    await expect(readFile(file)).rejects.toMatchObject({ name: "DecodeError", code: "truncated" });
    fs.writeFileSync(file, packed.fill(0xff, 10, 40));
    expect((await collect(readValues(file))).error).toMatchObject({ name: "DecodeError", code: "invalid" });
  });

  test("gzip may not unpack past maxBufferSize", async () => {
    fs.writeFileSync(file, gzipSync(module.encode("x".repeat(1e6))));
    await expect(readFile(file, { maxBufferSize: 1e5 })).rejects.toMatchObject({ code: "limit" });
  });

  test("plain data that starts like gzip is read with gzip: false", async () => {
    fs.writeFileSync(file, concat(module.encode(0x1f), module.encode(new Map(range(11, (key) => [key + 8, 0])))));
    expect((await collect(readValues(file))).error.message).toContain("gzip: false");
    expect((await collect(readValues(file, { gzip: false }))).values).toHaveLength(2);
  });

  test("a missing file or folder is the system's error, and an empty file is truncated", async () => {
    await expect(readFile(file)).rejects.toMatchObject({ code: "ENOENT" });
    await expect(writeFile(join(file, "below"), 1)).rejects.toMatchObject({
      code: "ENOENT",
      path: join(file, "below"),
    });
    fs.writeFileSync(file, "");
    await expect(readFile(file)).rejects.toMatchObject({ code: "truncated" });
    expect(await collect(readValues(file))).toEqual({ values: [] });
  });

  test.runIf(process.platform === "linux")("an early break closes the file", async () => {
    fs.writeFileSync(file, gzipSync(concat(...range(40, () => module.encode(MANY))), { level: 0 }));
    const isOpen = () =>
      fs.readdirSync("/proc/self/fd").some((fd) => {
        return fs.existsSync(`/proc/self/fd/${fd}`) && fs.readlinkSync(`/proc/self/fd/${fd}`) === fs.realpathSync(file);
      });
    for await (const _ of readValues(file)) {
      expect(isOpen()).toBe(true);
      break;
    }
    await expect.poll(isOpen).toBe(false);
  });
});
