import { gzipSync } from "node:zlib";
import { encode as encodeColumns } from "@binjson/columns";
import { encode } from "@binjson/msgpack";
import { encode as encodeTerse, train } from "@binjson/terse";
import { expect, test } from "vitest";
import { overflowOf } from "../../checks/contract/kit/chromium.ts";
import {
  BYTES,
  chooseFormat,
  downloadsIn,
  drop,
  LONG_WORK,
  paste,
  rowsOf,
  settled,
  startDrop,
  statusOf,
  usePlayground,
} from "./page.ts";

const open = await usePlayground();

async function jsonOf(page) {
  await chooseFormat(page, "json");
  return Object.entries(await downloadsIn(page, BYTES)).map(([name, bytes]) => [name, String(bytes)]);
}

test("reads a gzip file of several members in UTF-16, and names the download after it", async () => {
  const { page } = await open();
  const members = ['\ufeff"Zürich"\n', '"Oslo"'].map((text) => gzipSync(Buffer.from(text, "utf16le")));
  await drop(page, { "city.json.gz": Buffer.concat(members) });
  expect(await page.getByRole("textbox").inputValue()).toBe('"Zürich"\n"Oslo"');
  expect(await jsonOf(page)).toEqual([["city.min.jsonl", '"Zürich"\n"Oslo"\n']]);
});

test("reads MessagePack by its name or by its content, and says what it changes", async () => {
  const { page } = await open();
  const bytes = encode({ name: "Ada", joined: new Date(0), ids: new Map([[1, 2n ** 60n]]) });
  for (const name of ["user.msgpack", "user"]) {
    await drop(page, { [name]: bytes });
    expect(await statusOf(page)).toBe("1 message, read as msgpack");
    expect(await page.locator(".warning").first().textContent()).toContain("becomes a string, first at $.ids[1]");
    const json = '{"name":"Ada","joined":"1970-01-01T00:00:00.000Z","ids":{"1":1152921504606846976}}';
    expect(await jsonOf(page)).toEqual([["user.min.json", json]]);
  }
});

test("reads CBOR by its name", async () => {
  const { page } = await open();
  await drop(page, { "a.cbor": Buffer.from("a1616101", "hex") });
  expect(await jsonOf(page)).toEqual([["a.min.json", '{"a":1}']]);
});

test("measures several files as a set, and names one that it leaves out", async () => {
  const { page } = await open();
  await page.getByRole("radio", { name: "File" }).check();
  await drop(page, { "a.json": "[1]", "bad.json": "[1 2]", "b.jsonl": "[2]\n[3]" });
  expect(await statusOf(page)).toBe("3 messages in 2 files");
  expect(await page.locator(".warning").textContent()).toContain("Left out: bad.json, line 1, column 4");
  expect(await jsonOf(page)).toEqual([["data.min.jsonl", "[1]\n[2]\n[3]\n"]]);
});

test("takes the use from the input, until the user chooses one", async () => {
  const { page } = await open();
  const chosen = () => page.locator(".uses label:has(:checked) b").textContent();
  await drop(page, { "a.json": "1" });
  expect(await chosen()).toBe("File");
  await drop(page, { "a.json": "1", "b.json": "2" });
  expect(await chosen()).toBe("Messages");
  await page.getByRole("radio", { name: "Socket" }).check();
  await drop(page, { "a.json": "1" });
  expect(await chosen()).toBe("Socket");
});

test("measures a long file without showing or listing all of it", async () => {
  const { page } = await open();
  const buffer = Buffer.from(JSON.stringify(Array(101_000).fill(1)));
  await page.getByLabel("Open files").setInputFiles({ name: "long.json", mimeType: "text/plain", buffer });
  await settled(page);
  await chooseFormat(page, "msgpack");
  expect(await page.locator(BYTES).textContent()).toContain("Not listed: the last 100,001 bytes.");
  expect(await page.getByRole("textbox").inputValue()).toBe("");
});

test("explains each bad input in the page's own terms, and recovers", async () => {
  const { page, errors } = await open();
  const member = gzipSync("[1]");
  const model = train(Array(20).fill({ id: 1 }));
  const cases = [
    ["bad.json", '{\n "a" 1}', ', line 2, column 6: not valid JSON: expected ":"'],
    ["nan.json", "[NaN]", ", line 1, column 2: not valid JSON: it has no NaN or Infinity; write null or a string"],
    ["empty.json", "", ": the input is empty"],
    ["old.json", Buffer.from('"é"', "latin1"), ": not UTF-8 text, so probably in a legacy code page; save it as UTF-8"],
    ["cut.json.gz", member.subarray(0, 14), ": the gzip data is damaged"],
    ["gap.json.gz", Buffer.concat([member, Buffer.alloc(4), member]), ": the gzip data is damaged"],
    ["huge.json.gz", gzipSync(" ".repeat(21 * 2 ** 20)), ": the page takes up to 20 MiB"],
    ["huge", encodeColumns(Array(30_000).fill("x".repeat(1000))), ": the page takes up to 20 MiB"],
    ["a.zst", Buffer.from("28b52ffd0458", "hex"), ": it is compressed with zstd, and the page reads only gzip"],
    ["cut.msgpack", encode(["abc"]).subarray(0, 3), ": not valid msgpack: "],
    ["a.bjt", encodeTerse({ id: 1 }, { model }), ": this is terse that needs its sender's model"],
  ];
  for (const [name, content, message] of cases) {
    await drop(page, { [name]: content });
    expect(await statusOf(page)).toContain(name + message);
    expect([name, await page.locator("figure").count(), (await statusOf(page)).includes("--")]).toEqual([
      name,
      0,
      false,
    ]);
  }
  await paste(page, "1 2");
  expect([await statusOf(page), errors]).toEqual(["2 messages", []]);
});

test("says that there is nothing to measure in an empty box", async () => {
  const { page } = await open();
  await paste(page, " \n");
  expect(await statusOf(page)).toBe("There is nothing to measure. Paste JSON, open files, or try an example.");
});

test("offers no download of earlier data, after a bad file or during the work on a new one", async () => {
  const { page } = await open();
  const usable = page.locator("button:not([inert] *)", { hasText: "Download" });
  await drop(page, { "first.json": "[1]" });
  expect(await jsonOf(page)).toEqual([["first.min.json", "[1]"]]);
  await drop(page, { "second.json": "[2" });
  expect(await page.getByText("Download").count()).toBe(0);
  await drop(page, { "third.json": "[3]" });
  expect(await jsonOf(page)).toEqual([["third.min.json", "[3]"]]);
  await startDrop(page, LONG_WORK);
  expect([await statusOf(page), await usable.count()]).toEqual(["Measuring…", 0]);
});

test("ends long work when new input comes", async () => {
  const { page } = await open();
  await startDrop(page, LONG_WORK);
  await page.getByRole("progressbar").waitFor();
  const [busy] = page.workers();
  await Promise.all([busy.waitForEvent("close"), paste(page, "1 2")]);
  expect(await statusOf(page)).toBe("2 messages");
});

test("gives the other rows where a format fails, and says why it did", async () => {
  const { page } = await open();
  const noteOn = (format) => page.locator(".notes li", { hasText: new RegExp(`^${format}: `) }).textContent();
  await paste(page, "[null]");
  expect(await noteOn("binbone")).toContain("cannot encode null");
  // A worker's call stack is too short for some formats to go this deep.
  for (const [start, end] of [
    ['{"a":', "}"],
    ["[", "]"],
  ]) {
    await paste(page, `${start.repeat(999)}1${end.repeat(999)}`);
    expect([await statusOf(page), await page.locator(".choice").count()]).toEqual(["1 message", 1]);
  }
});

test("keeps markup as text, and warns before a download that is not lossless", async () => {
  const { page, errors } = await open({ viewport: { width: 320, height: 650 } });
  const markup = `<img src=x onerror=alert(1)>${"w".repeat(20)}`;
  await drop(page, { [`${markup}.json`]: JSON.stringify({ a: markup, [markup]: null }) });
  await chooseFormat(page, "binbone");
  expect(await page.getByText("This encoding is not lossless").textContent()).toContain(markup);
  expect((await rowsOf(page)).at(-1)[2]).toContain(markup);
  expect([await page.locator("img").count(), await overflowOf(page), errors]).toEqual([0, 0, []]);
});
