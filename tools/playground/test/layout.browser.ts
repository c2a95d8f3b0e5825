import { describe, expect, test } from "vitest";
import { misplacedLabels } from "../../checks/contract/kit/charts.ts";
import { overflowOf } from "../../checks/contract/kit/chromium.ts";
import { drop, LONG_WORK, paste, settled, startDrop, usePlayground } from "./page.ts";

const open = await usePlayground();

/** Whether all of it is in the window, with nothing on top of it. */
function isInView(locator) {
  return locator.evaluate((element) => {
    const { top, right, bottom, left } = element.getBoundingClientRect();
    const isInside = top >= 0 && left >= 0 && bottom <= innerHeight && right <= innerWidth;
    return isInside && element.contains(document.elementFromPoint((left + right) / 2, (top + bottom) / 2));
  });
}

describe.each([1366, 360, 320])("in a window of %i by 650", (width) => {
  const options = { viewport: { width, height: 650 }, permissions: ["clipboard-read", "clipboard-write"] };

  test("errors, warnings, the work in progress and the verdict are in view", async () => {
    const { page } = await open(options);
    const [status, verdict] = [page.getByRole("status"), page.locator(".choice")];
    const scrollDown = () => page.evaluate(() => scrollTo(0, 1500));
    await settled(page);
    expect(await isInView(verdict)).toBe(true);

    await scrollDown();
    await drop(page, { "twice.json": `{${'"key":1,'.repeat(9)}"key":2}` });
    expect([await isInView(page.locator(".warning").first()), await isInView(verdict)]).toEqual([true, true]);

    await scrollDown();
    await startDrop(page, LONG_WORK);
    await scrollDown();
    expect([await status.textContent(), await isInView(status)]).toEqual(["Measuring…", true]);

    await paste(page, `${"[1]\n".repeat(100)}[1 2]`);
    expect([await status.textContent(), await isInView(status)]).toEqual([expect.stringContaining("Line 101"), true]);
  });

  test("a long paste leaves the verdict in view", async () => {
    const { page } = await open(options);
    await page.evaluate((text) => navigator.clipboard.writeText(text), JSON.stringify(Array(300).fill(1), null, 2));
    await settled(page);
    await page.getByRole("textbox").selectText();
    await page.evaluate(() => scrollTo(0, 1500));
    await page.keyboard.press("ControlOrMeta+v");
    await page.getByRole("status").getByText("1 message").waitFor();
    await settled(page);
    expect(await isInView(page.locator(".choice"))).toBe(true);
  });

  test("no label of a chart collides, and nothing is wider than the window", async () => {
    const { page } = await open(options);
    for (const example of ["orders", "readings"]) {
      await page.getByRole("button", { name: example }).click();
      await settled(page);
      expect([await misplacedLabels(page), await overflowOf(page)]).toEqual([[], 0]);
      expect(await page.locator(".segment span:visible").count()).toBeGreaterThan(5);
    }
  });
});
