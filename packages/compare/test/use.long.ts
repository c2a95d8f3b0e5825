import { once } from "node:events";
import { deflateRawSync, gzipSync } from "node:zlib";
import { encode } from "@binjson/msgpack";
import { ProgressivePair } from "@binjson/pson";
import { describe, expect, onTestFinished, test } from "vitest";
import { WebSocket, WebSocketServer } from "ws";
import { exactLinesOf, feedOf } from "./feeds.ts";
import { binjson } from "./run-command.ts";

const FEED = feedOf(1000);
const input = exactLinesOf(FEED);
const reportOn = (args, options = { input }) => JSON.parse(binjson(["-", "--json", ...args], options).stdout);
const rowOf = ({ inputs }, format) => inputs[0].results.find((result) => result.format === format);
const wordsOf = (args, options = { input }) => binjson(["-", ...args], options).stdout.replace(/\s+/g, " ");

/** The bytes in the frames that a real server sends, without their headers. */
async function payloadOf(messages) {
  const server = new WebSocketServer({ host: "127.0.0.1", port: 0, perMessageDeflate: true });
  await once(server, "listening");
  const client = new WebSocket(`ws://127.0.0.1:${server.address().port}`);
  onTestFinished(() => {
    client.terminate();
    server.close();
  });
  const [[sender], [{ socket }]] = await Promise.all([
    once(server, "connection"),
    once(client, "upgrade"),
    once(client, "open"),
  ]);
  const chunks = [];
  socket.prependListener("data", (chunk) => chunks.push(Buffer.from(chunk)));
  for (const message of messages) {
    sender.send(message);
    await once(client, "message");
  }
  const frames = Buffer.concat(chunks);
  let payload = 0;
  for (let at = 0; at < frames.length; ) {
    const [size, header] = frames[at + 1] < 126 ? [frames[at + 1], 2] : [frames.readUInt16BE(at + 2), 4];
    payload += size;
    at += header + size;
  }
  return payload;
}

describe("--use", () => {
  test.each([
    ["json", () => JSON.stringify],
    ["msgpack", () => encode],
    [
      "pson-progressive",
      (pair = new ProgressivePair()) =>
        (message) =>
          pair.encode(message),
    ],
  ])("socket gives what a real WebSocket carries in %s, to within 3 in 100", async (format, createEncode) => {
    const { gzip } = rowOf(reportOn(["--use", "socket", "--formats", format]), format);
    const encodeOne = createEncode();
    const payload = await payloadOf(FEED.map((message) => encodeOne(message)));
    expect(Math.abs(gzip / payload - 1)).toBeLessThan(0.03);
  });

  test("messages encodes and compresses each alone, as --per-message does", () => {
    const report = reportOn(["--use", "messages", "--formats", "pson-progressive"]);
    const alone = FEED.map((message) => new ProgressivePair().encode(message));
    const gzip = alone.reduce((total, bytes) => total + gzipSync(bytes).length, 0);
    expect(rowOf(report, "pson-progressive")).toMatchObject({ bytes: Buffer.concat(alone).length, gzip });
    expect(reportOn(["--per-message", "--formats", "pson-progressive"])).toEqual(report);
  });

  test("is file for one input, and the report says so and names the others", () => {
    expect(reportOn(["--formats", "json"]).verdict.use).toBe("file");
    expect(wordsOf(["--formats", "json"])).toMatch(/This assumes --use file: .*--use messages for .*--use socket for/);
  });
});

describe("what learns", () => {
  const flags = ["--use", "messages", "--formats", "json-dictionary,pson-static"];

  test("is judged on later messages, so that a feed which changes gets no false promise", () => {
    const later = Array.from({ length: 250 }, (_, id) => ({ [`other ${id * 7919}`]: `${id ** 3}`.repeat(3) }));
    const report = reportOn(flags, { input: exactLinesOf([...FEED.slice(0, 750), ...later]) });
    const plain = later.reduce((total, message) => total + deflateRawSync(JSON.stringify(message)).length, 0);
    expect(rowOf(report, "json-dictionary").later.bytes / plain).toBeGreaterThan(0.9);
    expect(rowOf(report, "pson-static").heldOut).toEqual({
      messages: 250,
      ratio: expect.toSatisfy((ratio) => ratio > 0.9),
    });
  });

  test("wins as a dictionary if that is best, and the table has the verdict's figures", () => {
    const { verdict } = reportOn(flags);
    expect(verdict).toMatchObject({ format: "json-dictionary", compression: "none", portable: true });
    expect(verdict.reason).toContain(`paid for themselves after ${verdict.breakEven} messages`);
    const [each, bytes] = [verdict.bytesPerMessage.toFixed(1), verdict.bytes.toLocaleString("en-US")];
    expect(wordsOf(flags)).toMatch(
      new RegExp(`It takes ${each} bytes a message.* lossless json-dictionary ${each} \\S* ?${bytes} `),
    );
  });

  test("wins as Terse over the dictionary, unless the verdict must be portable", () => {
    const both = ["--use", "messages", "--formats", "json-dictionary,terse"];
    const { verdict } = reportOn(both);
    expect(verdict).toMatchObject({ format: "terse", compression: "none", portable: false });
    expect(verdict.reason).toContain("The best portable choice is json-dictionary");
    expect(reportOn([...both, "--portable"]).verdict.format).toBe("json-dictionary");
  });

  test("is never the verdict on too few messages, which the verdict says", () => {
    const { verdict } = reportOn(flags, { input: exactLinesOf(Array(19).fill(FEED[0])) });
    expect(verdict).toMatchObject({ format: "json", reason: expect.stringContaining("too few messages to tell") });
    expect(verdict).not.toHaveProperty("breakEven");
  });

  test("is passed over as a template that later messages do not fit", () => {
    const messages = [...Array(40).fill({ temperature: 1 }), { temperature: 1, humidity: 2 }];
    const words = wordsOf(["--use", "messages", "--formats", "leon-channel"], { input: exactLinesOf(messages) });
    expect(words).toMatch(/^Verdict: Keep JSON.*template, which does not fit later messages/);
  });
});

test("binary and dates in the input are measured as such where a format has them, and else as text", () => {
  const message = {
    photo: Uint8Array.from({ length: 3000 }, (_, at) => (at * at) % 251),
    at: new Date(0),
    constructor: 1,
  };
  const report = reportOn(["--from", "msgpack", "--compression", "none"], { input: encode(message) });
  const asJson = { photo: Buffer.from(message.photo).toString("base64"), at: message.at, constructor: 1 };
  expect(rowOf(report, "msgpack")).toMatchObject({
    bytes: encode(message).length,
    lossless: true,
  });
  expect(rowOf(report, "json")).toMatchObject({
    bytes: JSON.stringify(asJson).length,
    note: "$.photo: Uint8Array became a string",
  });
  expect(rowOf(report, "pson").note).toBe("$.at: Date became a string");
  expect(report.verdict.reason).toContain("JSON would change a value");
});

test("a decimal longer than a double holds is a loss, with its path, in all but JSON", () => {
  const { inputs, verdict } = reportOn(["--compression", "none"], { input: '{"rate":0.1,"amount":99999999999999.99}' });
  const [kept, lost] = [true, false].map((wanted) => inputs[0].results.filter(({ lossless }) => lossless === wanted));
  expect(kept.map(({ format }) => format).sort()).toEqual(["json", "json-dictionary"]);
  expect(new Set(lost.map(({ note }) => note))).toEqual(
    new Set(["$.amount: 99999999999999.99 became 99999999999999.98"]),
  );
  expect(verdict.reason).toMatch(/would take \d+ bytes, but changes a value.*JSON.parse rounds them/);
  expect(verdict).toMatchObject({ format: "json", code: expect.stringContaining("Warning: the data has decimals") });
});

test("--items takes an array's items as the messages, and hands that on to train", () => {
  const flags = ["--use", "messages", "--formats", "pson-static"];
  const { inputs, verdict } = reportOn([...flags, "--items"], { input: JSON.stringify(FEED) });
  expect(inputs).toEqual(reportOn(flags).inputs);
  expect(reportOn(flags, { input: JSON.stringify(FEED) }).verdict.reason).toContain("pass --items");
  expect(verdict.code).toMatch(/^\/\/ binjson train - --items --as-compared/);
});

test("terse's row counts the model that train writes, unless a smaller file rules it out", () => {
  const files = { "a.jsonl": exactLinesOf(FEED.slice(0, 200)) };
  const { length } = binjson(["train", "a.jsonl", "--as-compared", "--for", "terse"], { files }).bytes;
  const sizes = [["--use", "messages"], ["--formats", "terse"], []].map(
    (flags) => rowOf(reportOn(flags, { input: files["a.jsonl"] }), "terse").sharedBytes,
  );
  expect(sizes.map((size) => size === length)).toEqual([true, true, false]);
});
