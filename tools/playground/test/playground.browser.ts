import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { compareMessages } from "@binjson/compare";
import { afterAll, expect, test } from "vitest";
import { binjson, CONVERTIBLE } from "../../../packages/compare/test/run-command.ts";
import { overflowOf, useChromium } from "../../checks/contract/kit/chromium.ts";
import { serve } from "./serve.ts";

const openPage = useChromium();
const { server, url } = await serve();
afterAll(() => server.kill());

async function open(options) {
  const opened = await openPage(url, options);
  await opened.page.locator(".items").waitFor();
  return opened;
}

/** Waits until the page shows what belongs to the last input. */
async function settled(page) {
  await page.locator('main[aria-busy="false"]:not(:has(button:disabled))').waitFor();
}

async function paste(page, text) {
  await page.getByRole("textbox").fill(text);
  await settled(page);
}

async function drop(page, name, bytes) {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    [name, [...bytes]],
  );
  await page.dispatchEvent("h1", "drop", { dataTransfer });
  await page.getByRole("heading", { name }).waitFor();
  await settled(page);
}

async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name }).click()]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

const rowsOf = (page) =>
  page.locator(".items tbody tr").evaluateAll((rows) => rows.map((row) => [...row.cells].map((c) => c.textContent)));

test("charts and annotates pasted JSON, and asks the server only for its own files", async () => {
  const { page, requests, errors } = await open();
  await paste(page, '{"on":[true,300]}');
  expect(await rowsOf(page)).toEqual([
    ["0", "81", "fixmap, 1 key"],
    ["1", "a2 6f 6e", 'fixstr "on":'],
    ["4", "92", "fixarray, 2 items"],
    ["5", "c3", expect.stringContaining("true")],
    ["6", "cd 01 2c", expect.stringContaining("300")],
  ]);
  expect(await page.locator(".verdict").textContent()).toMatch(/^Verdict.* with gzip.*export /s);
  const { results } = await compareMessages([{ on: [true, 300] }]);
  const figures = await page.locator("figure", { hasText: "Raw" }).locator(".figure").allTextContents();
  expect(figures).toEqual(results.map(({ bytes, sharedBytes }) => String(bytes + sharedBytes)));
  expect(requests.sort()).toEqual(["", "main.js", "playground.css", "worker.js"].map((file) => `GET ${url}${file}`));
  expect(errors).toEqual([]);
});

test.each(CONVERTIBLE)("downloads %s, which the command reads back", async (format) => {
  const { page } = await open();
  const lines = '{"id":1,"tag":"é"}\n{"id":300,"tag":"é"}\n';
  await paste(page, lines);
  await page.getByLabel("Format", { exact: true }).selectOption(format);
  await settled(page);
  const { name, bytes } = await download(page, /^Download$/);
  const part = { "pson-static": "dictionary", "leon-channel": "template" }[format];
  const files = { [name]: bytes, shared: part ? (await download(page, part)).bytes : "" };
  const args = ["convert", name, "--from", format, "--to", "json", ...(part ? [`--${part}`, "shared"] : [])];
  expect(binjson(args, { files })).toMatchObject({ stdout: lines, stderr: "" });
});

test("reads a dropped file that is gzipped UTF-16, and names the download after it", async () => {
  const { page } = await open();
  await drop(page, "city.json.gz", gzipSync(Buffer.from('\ufeff"Zürich"', "utf16le")));
  expect(await page.getByRole("textbox").inputValue()).toBe('"Zürich"');
  expect(await download(page, "Download")).toEqual({
    name: "city.msgpack",
    bytes: Buffer.from("a75ac3bc72696368", "hex"),
  });
});

test("measures a long file without showing or listing all of it", async () => {
  const { page } = await open();
  const buffer = Buffer.from("1\n".repeat(101_000));
  await page.getByLabel("Open a file").setInputFiles({ name: "long.jsonl", mimeType: "text/plain", buffer });
  await page.getByText("Another 100,000 bytes").waitFor();
  expect(await page.getByRole("textbox").inputValue()).toBe("");
  expect(await page.getByRole("status").textContent()).toBe("101,000 messages");
});

test.each([
  ["bad.json", Buffer.from('{\n "a" 1}'), 'Line 2, column 6: not valid JSON: expected ":"'],
  ["old.json", Buffer.from('"é"', "latin1"), "old.json: not UTF-8 text, so probably in a legacy code page; save it"],
  ["cut.json.gz", gzipSync("[1]").subarray(0, 14), "cut.json.gz: the gzip data is damaged"],
  ["huge.json.gz", gzipSync(" ".repeat(21 * 2 ** 20)), "huge.json.gz: it is larger than 20 MiB"],
])("explains what is wrong with %s, and recovers", async (name, bytes, message) => {
  const { page } = await open();
  await drop(page, name, bytes);
  expect(await page.getByRole("status").textContent()).toContain(message);
  expect(await page.locator("figure").count()).toBe(0);
  await paste(page, "1 2");
  expect(await page.getByRole("status").textContent()).toBe("2 messages");
});

test("keeps markup as text, and warns before a download that is not lossless", async () => {
  const { page, errors } = await open({ viewport: { width: 360, height: 800 } });
  const markup = `<img src=x onerror=alert(1)>${"w".repeat(20)}`;
  await drop(page, `${markup}.json`, Buffer.from(JSON.stringify({ a: markup, [markup]: null })));
  await page.getByLabel("Format", { exact: true }).selectOption("binbone");
  await settled(page);
  expect(await page.getByText("This encoding is not lossless").textContent()).toContain(markup);
  expect((await rowsOf(page)).at(-1)[2]).toContain(markup);
  expect([await page.locator("img").count(), await overflowOf(page), errors]).toEqual([0, 0, []]);
});
