import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { afterAll } from "vitest";
import { useChromium } from "../../checks/contract/kit/chromium.ts";
import { serve } from "./serve.ts";

/** Serves the playground for a file's tests. Gives a function that opens it, and does not wait for its example. */
export async function usePlayground() {
  const openPage = useChromium();
  const { server, url } = await serve();
  afterAll(() => server.kill());
  return async (options) => {
    const opened = await openPage(url, options);
    // The test's own time limit governs.
    opened.page.setDefaultTimeout(0);
    await opened.page.getByRole("textbox").waitFor();
    return { ...opened, url };
  };
}

/** Waits until the page shows what belongs to the last input. */
export function settled(page) {
  return page.locator('main[aria-busy="false"]:not(:has([aria-busy="true"]))').waitFor();
}

export async function paste(page, text) {
  await page.getByRole("textbox").fill(text);
  await settled(page);
}

/** Drops the files, which are given by name, and does not wait. */
export function startDrop(page, files) {
  return page.evaluate(
    (files) => {
      const dataTransfer = new DataTransfer();
      for (const [name, base64] of files)
        dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    },
    Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString("base64")]),
  );
}

export async function drop(page, files) {
  await startDrop(page, files);
  await settled(page);
}

export async function chooseFormat(page, format) {
  await page.getByLabel("Format", { exact: true }).selectOption(format);
  await settled(page);
}

/** Presses each download button in a part of the page, and gives the files by name. */
export async function downloadsIn(page, selector) {
  const files = {};
  for (const button of await page.locator(selector).getByRole("button", { name: "Download" }).all()) {
    const [file] = await Promise.all([page.waitForEvent("download"), button.click()]);
    files[file.suggestedFilename()] = readFileSync(await file.path());
  }
  return files;
}

/** It takes the page many seconds. */
export const LONG_WORK = {
  "long.jsonl.gz": gzipSync(Array.from({ length: 80_000 }, (_, id) => `{"id":${id},"tag":"t${id % 97}"}\n`).join("")),
};

export const BYTES = ".card:has(.items)";

export const statusOf = (page) => page.getByRole("status").textContent();

export const rowsOf = (page) =>
  page.locator(".items tbody tr").evaluateAll((rows) => rows.map((row) => [...row.cells].map((c) => c.textContent)));
