import { fileURLToPath } from "node:url";
import { encode, encodeMany, Float } from "@binjson/columns";
import { describe, expect, it } from "vitest";
import { jsonTables } from "../../contract/test/tables.ts";
import { expectSameValue, generate, peerReads } from "./exchange.ts";
import { PYTHON, run } from "./peers.ts";

const READER = fileURLToPath(new URL("../../../../examples/read_columns.py", import.meta.url));
const read = (bytes) => String(run(PYTHON, ["-I", "-S", READER], bytes)).trimEnd();
const readMany = (bytes) =>
  read(bytes)
    .split("\n")
    .map((line) => JSON.parse(line));

describe("the Python reader of Columns, which was written from the specification", () => {
  peerReads((_from, _to, bytes) => read(bytes), "columns", encode);

  it("reads generated tables, as blocks and as runs", () => {
    const tables = generate(jsonTables, 200);
    expectSameValue(readMany(Buffer.concat(tables.map((rows) => encode(rows)))), tables);
    expectSameValue(readMany(Buffer.concat(tables.map((rows) => encodeMany(rows)))), tables.flat());
  });

  it.each([1, 3000])("reads what JSON lacks, in %i rows", (length) => {
    const row = [new Date(1500), Uint8Array.of(255), undefined, -(2n ** 70n), new Float(2), 2, -0, NaN, { "\0": "\0" }];
    const line =
      '["1970-01-01T00:00:01.500Z","/w==",null,-1180591620717411303424,2.0,2,-0.0,NaN,{"\\u0000":"\\u0000"}]';
    expect(read(encodeMany(new Array(length).fill(row))).split("\n")).toEqual(new Array(length).fill(line));
  });

  it("refuses a block that is cut short", () => {
    expect(() => read(encode([1, 2]).subarray(0, -1))).toThrow("read_columns: the data is cut short");
  });
});
