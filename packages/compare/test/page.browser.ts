import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { formatNames } from "@binjson/compare";
import { expect, test } from "vitest";
import { misplacedLabels } from "../../../tools/checks/contract/kit/charts.ts";
import { overflowOf, useChromium } from "../../../tools/checks/contract/kit/chromium.ts";
import { binjson, folderWith } from "./run-command.ts";

const open = useChromium();

function reportOn(files, ...args) {
  const path = join(folderWith({}), "report.html");
  expect(binjson([...Object.keys(files), "--html", path, ...args], { files }).status).toBe(0);
  return pathToFileURL(path).href;
}

test("draws every chart from one file, wide and narrow", async () => {
  const rows = Array.from({ length: 300 }, (_, id) => ({ id, name: `user ${id % 9}`, active: id % 2 === 0 }));
  const url = reportOn({ "users.json": JSON.stringify(rows) });
  const { page, requests, errors } = await open(url);
  expect(await page.locator("main > :first-child").textContent()).toContain("Use columns with gzip");
  expect(await page.locator("figcaption").allTextContents()).toEqual(["With gzip", "Raw", "With brotli", "With zstd"]);
  expect(await page.locator(".tradeoff tbody tr").count()).toBe(formatNames.length);
  const legend = await page.locator(".legend li").allTextContents();
  expect(legend).toEqual(expect.arrayContaining(["keys", "strings", "numbers", "structure"]));
  for (const width of [1280, 768, 360, 320]) {
    await page.setViewportSize({ width, height: 800 });
    expect([width, await overflowOf(page), await misplacedLabels(page)]).toEqual([width, 0, []]);
  }
  const isScrolled = (table) => table.scrollWidth > table.parentElement.clientWidth;
  expect(await page.locator("table").last().evaluate(isScrolled)).toBe(false);
  expect([requests, errors]).toEqual([[`GET ${url}`], []]);
});

test("draws bars in proportion to the bytes", async () => {
  const { page } = await open(reportOn({ "a.json": '{"on":true,"ids":[1,2]}' }, "--formats", "msgpack"));
  const bars = await page.locator("figure", { hasText: "Raw" }).locator(".bar").all();
  const [msgpack, json] = await Promise.all(bars.map((bar) => bar.boundingBox()));
  expect(msgpack.width / json.width).toBeCloseTo(12 / 23, 2);
});

test("shows names and keys as text, for each of several inputs", async () => {
  const markup = "<img src=x onerror=alert(1)>&amp;";
  const files = { [`${markup}.json`]: JSON.stringify({ [markup]: null }), "b.json": "[1]" };
  const { page, errors } = await open(reportOn(files, "--formats", "binbone", "--each"));
  expect(await page.locator("h1").textContent()).toBe("2 inputs as a set");
  expect(await page.locator("summary").allTextContents()).toEqual([
    `${markup}.json (1 message)`,
    "b.json (1 message)",
    "Total of 2 inputs (2 messages)",
  ]);
  expect(await page.locator("details .notes").first().textContent()).toContain(markup);
  expect([await page.locator("img").count(), errors]).toEqual([0, []]);
});
