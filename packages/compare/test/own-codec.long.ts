import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { binjson, linesOf } from "./run-command.ts";

const DATA = linesOf([
  { x: 1, y: -2 },
  { x: 300, y: 4 },
]);
const built = (name) => JSON.stringify(new URL(`../../${name}/dist/esm/index.js`, import.meta.url).href);
const AS_JSON = `const encode = (value) => Buffer.from(JSON.stringify(value)), decode = (bytes) => JSON.parse(bytes);`;

function rowsWith(files, flags = []) {
  const codecs = Object.keys(files).flatMap((name) => ["--codec", `./${name}`]);
  const { stdout, stderr, status } = binjson(["data.jsonl", "--json", "--formats", "msgpack", ...codecs, ...flags], {
    files: { "data.jsonl": DATA, ...files },
  });
  expect([status, stderr]).toEqual([0, ""]);
  return Object.fromEntries(JSON.parse(stdout).inputs[0].results.map((result) => [result.format, result]));
}

it("measures a codec from defineCodec under its own name", () => {
  const { point } = rowsWith(
    {
      "my.mjs": `import { defineCodec } from ${built("core")};
      export const codec = defineCodec({
        name: "point",
        write(writer, { x, y }) { writer.writeZigzag(x); writer.writeZigzag(y); },
        read: (reader) => ({ x: reader.readZigzag(), y: reader.readZigzag() }),
      });`,
    },
    ["--speed"],
  );
  expect(point).toMatchObject({ bytes: 7, lossless: true, gzip: expect.any(Number) });
  expect(point.speed.encode).toBeGreaterThan(0);
});

it("takes encode and decode from ESM or CommonJS, and never the name of another row", () => {
  const rows = rowsWith({
    "a.mjs": `${AS_JSON} export { encode, decode };`,
    "b.cjs": `${AS_JSON} module.exports = Object.assign({}, { encode, decode });`,
    "c.mjs": `export { codec } from ${built("msgpack")};`,
  });
  expect([rows["a.mjs"].bytes, rows["b.cjs"].bytes]).toEqual([rows.json.bytes, rows.json.bytes]);
  expect(rows["c.mjs"].bytes).toBe(rows.msgpack.bytes);
});

it("takes an installed package by its name", () => {
  const cwd = fileURLToPath(new URL("../../../tools/checks/peers", import.meta.url));
  const { stdout } = binjson(["-", "--formats", "msgpack", "--codec", "@msgpack/msgpack"], { cwd, input: DATA });
  expect(stdout).toMatch(/^@msgpack\/msgpack +16 .* yes$/m);
});

it("finds a loss, even in a codec that changes the value it is given", () => {
  const rows = rowsWith({
    "lossy.mjs": `${AS_JSON} const lose = (value) => (delete value.y, encode(value)); export { lose as encode, decode };`,
    "sound.mjs": `${AS_JSON} export { encode, decode };`,
  });
  expect(rows["lossy.mjs"]).toMatchObject({ lossless: false, note: "$.y: the key did not come back (message 1)" });
  expect(rows["sound.mjs"]).toMatchObject({ lossless: true, bytes: rows.json.bytes });
});

it("lets a broken module spoil its own row only", () => {
  const rows = rowsWith(
    {
      "load.mjs": `throw new Error("no luck");`,
      "syntax.mjs": "export {",
      "empty.mjs": "",
      "throws.mjs": `export const encode = () => { throw "a string"; }, decode = encode;`,
      "text.mjs": "export const encode = JSON.stringify, decode = JSON.parse;",
      "async.mjs": `export const encode = async () => { throw new Error("later"); }, decode = encode;`,
      "tires.mjs": `${AS_JSON} let n = 0; const few = (value) => { if (++n > 2) throw new Error("tired"); return encode(value); };
        export { few as encode, decode };`,
    },
    ["--speed"],
  );
  expect(rows["load.mjs"].error).toBe("load.mjs: no luck");
  expect(rows["syntax.mjs"].error).toMatch(/^syntax.mjs: /);
  expect(rows["empty.mjs"].error).toContain("exports neither codec");
  expect(rows["throws.mjs"].error).toContain("a string");
  expect(rows["text.mjs"].error).toContain("encode must give bytes");
  expect(rows["async.mjs"].error).toContain("must not be async");
  expect(rows["tires.mjs"]).not.toHaveProperty("speed");
  expect(rows.msgpack).toMatchObject({ lossless: true, speed: expect.anything() });
});

it("refuses a module that is not there", () => {
  const { status, stderr } = binjson(["-", "--codec", "./gone.js"], { input: DATA });
  expect([status, stderr]).toEqual([1, "binjson: ./gone.js: no such module or installed package\n"]);
});
