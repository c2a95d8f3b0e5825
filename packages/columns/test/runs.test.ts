import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import {
  codec,
  decode,
  decodeFirst,
  decodeMulti,
  decodeStream,
  EncodeStream,
  encode,
  encodeMany,
  Gatherer,
  StreamDecoder,
} from "@binjson/columns";
import { createEncodeStream, readValues, writeValues } from "@binjson/columns/node";
import { describe, expect, it, onTestFinished } from "vitest";
import { caught } from "../../../tools/checks/contract/kit/errors.ts";

const rowsOf = (length) => Array.from({ length }, (_, id) => ({ id, level: "info", text: `request ${id} took long` }));
const ROWS = rowsOf(100);
const blocksIn = (bytes) => [...codec.inspect(bytes)].filter(({ depth }) => depth === 0).length;
const collect = (values) => Readable.from(values).toArray();

describe("encodeMany", () => {
  it("writes one run, which every reader of many gives value by value", async () => {
    const bytes = encodeMany(ROWS);
    expect(blocksIn(bytes)).toBe(1);
    expect([...decodeMulti(bytes)]).toEqual(ROWS);
    expect(await collect(decodeStream(Readable.from([bytes])))).toEqual(ROWS);
    const decoder = new StreamDecoder();
    expect([...bytes].flatMap((byte) => [...decoder.feed(Uint8Array.of(byte))])).toEqual(ROWS);
  });

  it("writes no bytes for no values, and those of encode for one", () => {
    expect([encodeMany([]), encodeMany([ROWS[0]])]).toEqual([new Uint8Array(0), encode(ROWS[0])]);
  });

  it("splits many values into runs", () => {
    const rows = rowsOf(60_000);
    const bytes = encodeMany(rows.values());
    expect(blocksIn(bytes)).toBeGreaterThan(1);
    expect(JSON.stringify([...decodeMulti(bytes)]) === JSON.stringify(rows)).toBe(true);
  });

  it.each([decode, decodeFirst])(
    "gives a run that a reader of one value refuses, instead of dropping the rest",
    (read) => {
      expect(caught(() => read(encodeMany(ROWS)))).toMatchObject({ code: "trailing", value: ROWS[0] });
    },
  );

  it("treats each value as a root for the hooks", () => {
    const wrap = (key, value) => (key === "" ? [value] : value);
    expect([...decodeMulti(encodeMany([1, 2], { replacer: wrap }), { reviver: wrap })]).toEqual([[[1]], [[2]]]);
  });
});

describe("a Gatherer", () => {
  it("takes a value as it is when added", () => {
    const gatherer = new Gatherer();
    const row = { list: [1], bytes: Uint8Array.of(1) };
    gatherer.add(row);
    row.list.push(2);
    row.bytes[0] = 2;
    expect(decode(gatherer.flush())).toEqual({ list: [1], bytes: Uint8Array.of(1) });
    expect(gatherer.flush()).toHaveLength(0);
  });

  it("keeps the values around one that it refuses", () => {
    const gatherer = new Gatherer();
    gatherer.add(ROWS[0]);
    expect(caught(() => gatherer.add({ id: 1, text: "lost", set: new Set() }))).toMatchObject({ path: "$.set" });
    gatherer.add(ROWS[1]);
    expect([...decodeMulti(gatherer.flush())]).toEqual(ROWS.slice(0, 2));
  });
});

describe("gathering", () => {
  const streams = {
    web: (options) => collect(ReadableStream.from(ROWS).pipeThrough(new EncodeStream(options))),
    Node: (options) => Readable.from(ROWS).pipe(createEncodeStream(options)).toArray(),
  };

  it.each(Object.entries(streams))("is off in a %s stream until it is asked for", async (_, chunksOf) => {
    expect(blocksIn(Buffer.concat(await chunksOf()))).toBe(ROWS.length);
    expect(Buffer.concat(await chunksOf({ gather: true })).equals(encodeMany(ROWS))).toBe(true);
  });

  it("leaves a Web stream free to be transferred", () => {
    const stream = new EncodeStream({ gather: true });
    expect(structuredClone(stream, { transfer: [stream] })).toBeInstanceOf(TransformStream);
  });

  it("is on in writeValues", async () => {
    const folder = mkdtempSync(join(tmpdir(), "binjson-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const file = join(folder, "log.bjc");
    await writeValues(file, ROWS);
    expect(readFileSync(file).equals(encodeMany(ROWS))).toBe(true);
    expect(await collect(readValues(file))).toEqual(ROWS);
  });
});
