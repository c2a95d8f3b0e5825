import { readFileSync } from "node:fs";
import { join } from "node:path";
import { encode } from "@binjson/msgpack";
import { expect, test } from "vitest";
import { binjson, CONVERTIBLE, folderWith, linesOf } from "../../../packages/compare/test/run-command.ts";
import { events } from "../../checks/contract/kit/events.ts";
import { BYTES, chooseFormat, downloadsIn, drop, paste, rowsOf, settled, usePlayground } from "./page.ts";

const open = await usePlayground();

const EVENTS = JSON.parse(JSON.stringify(events(48), (_, value) => (typeof value === "bigint" ? 0 : value)));
const FEED = { "feed.jsonl": linesOf(EVENTS) };
const SET = { "a.jsonl": linesOf(EVENTS.slice(0, 15)), "b.jsonl": linesOf(EVENTS.slice(15, 30)) };
const EXACT = { "exact.json": '{"id":9007199254740993,"amount":99999999999999.99,"zero":-0}' };
const BINARY = {
  "photo.msgpack": encode({ taken: new Date(0), pixels: Uint8Array.from({ length: 200 }, (_, at) => at * 7) }),
};

test.each(
  [
    { files: FEED, use: "file" },
    { files: FEED, use: "messages" },
    { files: FEED, use: "messages", portable: true },
    { files: FEED, use: "socket" },
    { files: FEED, use: "socket", compression: "none", portable: true },
    { files: FEED, use: "file", compression: "zstd" },
    { files: SET, use: "messages" },
    { files: EXACT, use: "file", compression: "none" },
    { files: BINARY, use: "file" },
  ].map((row) => [Object.keys(row.files)[0], row.use, row.compression ?? "gzip", row.portable ?? false, row.files]),
)(
  "gives the command's verdict, figures and trained files for %s as %s with %s, portable: %s",
  async (_, use, compression, portable, files) => {
    const { page, errors } = await open();
    await drop(page, files);
    await page.getByRole("radio", { name: new RegExp(`^${use}`, "i") }).check();
    await page.getByLabel("Compression").selectOption(compression);
    await page.getByLabel("Portable only").setChecked(portable);
    await settled(page);

    const cwd = folderWith(files);
    const flags = ["--json", "--use", use, "--compression", compression, ...(portable ? ["--portable"] : [])];
    const {
      verdict,
      inputs,
      together = inputs[0],
    } = JSON.parse(binjson([...Object.keys(files), ...flags], { cwd }).stdout);
    const reason = verdict.reason.replace("ask again with --compression none", "set Compression to none");
    expect(await page.locator(".verdict p").textContent()).toBe(reason);
    expect(await page.getByLabel("Format", { exact: true }).inputValue()).toBe(verdict.format);
    const cells = await page
      .locator('.figures [data-title="format"], .figures [data-title="lossless"]')
      .allTextContents();
    for (const { format, lossless } of together.results) {
      expect([format, cells[cells.indexOf(format) + 1]]).toEqual([
        format,
        { true: "yes", false: "no" }[lossless] ?? "-",
      ]);
    }

    const [, command, code] = /^(?:\/\/ binjson (train [^\n]*))?(.*)$/s.exec(verdict.code);
    const downloads = await downloadsIn(page, ".verdict");
    const names = Object.keys(downloads);
    const hint = command ? `// Download ${names.join(" and ")}, and keep them beside this file.` : "";
    expect(await page.locator(".verdict code").textContent()).toBe(hint + code);
    expect(names.length).toBe(command ? 2 : 0);
    if (command) expect(binjson(command.split(" "), { cwd }).status).toBe(0);
    for (const name of names) expect(String(downloads[name])).toBe(readFileSync(join(cwd, name), "utf8"));
    expect([(await page.locator("main").innerText()).match(/ --[a-z].*/), errors]).toEqual([null, []]);
  },
);

test("gives advice that names a control of the page, which then does what was said", async () => {
  const { page } = await open();
  await paste(page, '{"on":true}');
  const reason = page.locator(".verdict p");
  const [, size] = /takes only (\d+ bytes): if you can turn that off, set Compression to none/.exec(
    await reason.textContent(),
  );
  await page.getByLabel("Compression").selectOption("none");
  await settled(page);
  expect(await reason.textContent()).toContain(`It takes ${size}`);
});

test("shows in its first chart the figure that the verdict went by, and copies the code", async () => {
  const { page } = await open({ permissions: ["clipboard-read", "clipboard-write"] });
  const figure = await page.locator("figure .winner .figure").first().textContent();
  expect(await page.locator(".verdict p").textContent()).toContain(`It takes ${figure} bytes a message`);
  await page.getByRole("button", { name: "Copy the code" }).click();
  await page.getByRole("button", { name: "Copied" }).waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    await page.locator(".verdict code").textContent(),
  );
});

test("annotates pasted JSON, and asks the server only for its own files", async () => {
  const { page, requests, errors, url } = await open();
  await paste(page, '{"on":[true,300]}');
  await chooseFormat(page, "msgpack");
  expect(await rowsOf(page)).toEqual([
    ["0", "81", "fixmap, 1 key"],
    ["1", "a2 6f 6e", 'fixstr "on":'],
    ["4", "92", "fixarray, 2 items"],
    ["5", "c3", expect.stringContaining("true")],
    ["6", "cd 01 2c", expect.stringContaining("300")],
  ]);
  expect([...new Set(requests)].sort()).toEqual(
    ["", "main.js", "playground.css", "worker.js"].map((file) => `GET ${url}${file}`),
  );
  expect(errors).toEqual([]);
});

test("downloads each format as a file that the command reads back, even for messages that stand alone", async () => {
  const { page } = await open();
  const lines = linesOf(Array.from({ length: 40 }, (_, id) => ({ id: id * 300, tag: "é" })));
  await paste(page, lines);
  await page.getByRole("radio", { name: "Messages" }).check();
  await settled(page);
  for (const format of CONVERTIBLE) {
    await chooseFormat(page, format);
    const files = await downloadsIn(page, BYTES);
    const [name, shared] = Object.keys(files);
    const flag = { "pson-static": "--dictionary", "leon-channel": "--template", terse: "--model" }[format];
    const args = ["convert", name, "--from", format, "--to", "json", ...(flag ? [flag, shared] : [])];
    expect({ format, ...binjson(args, { files }) }).toMatchObject({ format, stdout: lines, stderr: "" });
  }
}, 120_000);
