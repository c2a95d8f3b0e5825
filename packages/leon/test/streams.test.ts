import { Readable } from "node:stream";
import * as leon from "@binjson/leon";
import * as leonNode from "@binjson/leon/node";
import * as modern from "@binjson/leon/v1.3";
import * as modernNode from "@binjson/leon/v1.3/node";
import { describe, expect, it } from "vitest";
import { caught } from "../../../tools/checks/contract/kit/errors.ts";
import { fromHex } from "../../../tools/checks/contract/kit/hex.ts";

const { Channel, dictionary, nullable, optional, types } = leon;
const FIRST = {
  id: -500,
  text: "é\0",
  rows: [{ on: true, at: new Date(1000) }, null],
  counts: { a: 0.5 },
  bytes: fromHex("00ff"),
  pattern: /a/gi,
  any: { list: [1, "b", /c/m, { d: undefined }] },
  nulls: [null, null],
  last: {},
};
const MESSAGES = [FIRST, { ...FIRST, text: "x".repeat(300), rows: [], any: 7, note: "n" }, FIRST];

const templateIn = (types) => ({
  id: types.INT,
  text: types.STRING,
  rows: [nullable({ on: types.BOOLEAN, at: types.DATE })],
  counts: dictionary(types.FLOAT),
  bytes: types.BUFFER,
  pattern: types.REGEXP,
  any: types.DYNAMIC,
  note: optional(types.UTF16STRING ?? types.STRING),
  nulls: [types.NULL],
  last: {},
});

function chunked(bytes, size) {
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) => bytes.subarray(at * size, (at + 1) * size));
}

const collect = (source) => Readable.from(source).toArray();

describe.each([
  ["1.1", leon, leonNode, {}],
  ["1.2", leon, leonNode, { dialect: "1.2" }],
  ["1.3", modern, modernNode, {}],
  ["a 1.1 channel", leon, leonNode, { channel: Channel(templateIn(types)) }],
  ["a 1.2 channel", leon, leonNode, { channel: Channel(templateIn(types), { dialect: "1.2" }) }],
  ["an interpreted channel", leon, leonNode, { channel: Channel(templateIn(types)), dialect: "1.2", compile: false }],
  ["a 1.3 channel", modern, modernNode, { channel: modern.Channel(templateIn(modern)) }],
])("%s", (_, entry, node, options) => {
  const encoded = MESSAGES.map((message) => entry.encode(message, options));
  const bytes = new Uint8Array(Buffer.concat(encoded));

  it("gives each message as its last byte comes, in any chunking", () => {
    const ends = encoded.map((_, at) => Buffer.concat(encoded.slice(0, at + 1)).length);
    for (let size = 1; size <= bytes.length; size += size < 40 ? 1 : 37) {
      const decoder = new entry.StreamDecoder(options);
      const values = [];
      for (const [at, chunk] of chunked(bytes, size).entries()) {
        values.push(...decoder.feed(chunk));
        expect(values.length).toBe(ends.filter((end) => end <= (at + 1) * size).length);
      }
      decoder.end();
      expect(values).toStrictEqual(MESSAGES);
    }
  });

  it("finds a message unfinished wherever it is cut", () => {
    for (let end = 1; end < encoded[0].length; end++) {
      const decoder = new entry.StreamDecoder(options).feed(bytes.subarray(0, end));
      expect(caught(() => decoder.end()).code).toBe("truncated");
    }
  });

  it("works through decodeMulti, decodeStream, and the Web and Node streams", async () => {
    expect([...entry.decodeMulti(bytes, options)]).toStrictEqual(MESSAGES);
    expect(await collect(entry.decodeStream(chunked(bytes, 3), options))).toStrictEqual(MESSAGES);
    const web = ReadableStream.from(MESSAGES).pipeThrough(new entry.EncodeStream(options));
    expect(await collect(web.pipeThrough(new entry.DecodeStream(options)))).toStrictEqual(MESSAGES);
    const written = Buffer.concat(await Readable.from(MESSAGES).pipe(node.createEncodeStream(options)).toArray());
    expect(await Readable.from(chunked(written, 5)).pipe(node.createDecodeStream(options)).toArray()).toStrictEqual(
      MESSAGES,
    );
  });

  it("inspects every byte, and the values among them", () => {
    const items = [...entry.codec.inspect(bytes, options)];
    expect(items.reduce((offset, item) => (item.offset === offset ? offset + item.size : NaN), 0)).toBe(bytes.length);
    expect(items.map(({ value }) => value)).toEqual(expect.arrayContaining([-500, "é\0", "n", "gi", new Date(1000)]));
  });
});

it("names the fields of a channel's message", () => {
  const channel = Channel({ a: types.SHORT, b: optional(types.STRING) });
  expect([...leon.codec.inspect(fromHex("0100 14"), { channel })]).toMatchObject([
    { kind: "record", size: 0 },
    { field: "a", type: "int16", value: 1 },
    { field: "b", type: "absent", size: 1 },
  ]);
});

it("stops at too many empty items before the message is whole", () => {
  const decoder = new leon.StreamDecoder({ channel: Channel({ a: types.CHAR, b: [{}], c: types.CHAR }) });
  expect([...decoder.feed(fromHex("01"))]).toEqual([]);
  expect(caught(() => [...decoder.feed(fromHex("04ffffffff"))]).code).toBe("limit");
});

it("refuses to stream messages that take no bytes", () => {
  expect(() => new leon.EncodeStream({ channel: Channel({ a: types.NULL }) })).toThrow(/take no bytes/);
});
