// The store runs from the page's own text, against a real Redis.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createClient, RESP_TYPES } from "@redis/client";
import { expect, onTestFinished, test } from "vitest";
import { events } from "../../contract/kit/events.ts";
import { startRedis } from "../../contract/kit/redis.ts";
import { ROOT, readPage, tokensIn } from "./pages.ts";

async function loadExample() {
  const { text } = tokensIn(readPage("docs/terse.md"), "code").find((block) => block.text.includes("openStore"));
  const folder = mkdtempSync(join(ROOT, "tools/checks/docs/node_modules/.terse-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "store.mjs"), text);
  return import(join(folder, "store.mjs"));
}

test("values in Redis outlive a rotation, in the writer and in a reader that was already running", async () => {
  const [{ openStore }, { url }] = [await loadExample(), await startRedis()];
  const [writer, reader] = [await openStore(url), await openStore(url)];
  const client = await createClient({ url }).connect();
  const stored = (key) => client.withTypeMapping({ [RESP_TYPES.BLOB_STRING]: Buffer }).get(`value:${key}`);
  const orders = events(301).map(({ serial, rate, ...order }) => order);
  const renamed = orders.map(({ shop, ...order }) => ({ branch: { city: shop }, ...order }));
  const values = { untrained: orders[300], old: orders[300], drifted: renamed[300], new: renamed[300] };

  await writer.set("untrained", values.untrained);
  await writer.rotate(orders.slice(0, 300));
  await writer.set("old", values.old);
  await writer.set("drifted", values.drifted);
  expect(await reader.get("old")).toEqual(values.old);
  await writer.rotate(renamed.slice(0, 300));
  await writer.set("new", values.new);

  const later = await openStore(url);
  for (const store of [writer, reader, later]) {
    for (const [key, value] of Object.entries(values)) expect(await store.get(key)).toEqual(value);
    expect(await store.get("absent")).toBeUndefined();
  }
  const [untrained, old, drifted, fresh] = await Promise.all(Object.keys(values).map(stored));
  expect(new Set([untrained, old, fresh].map((bytes) => bytes.toString("hex").slice(0, 5))).size).toBe(3);
  expect(old.length).toBeLessThan(untrained.length / 3);
  expect(fresh.length).toBeLessThan(drifted.length);

  await client.rPop("models");
  const forgetful = await openStore(url);
  await expect(forgetful.get("old")).rejects.toMatchObject({ wantedModel: old.toString("hex").slice(0, 5) });
  await Promise.all([writer, reader, later, forgetful, client].map((each) => each.close()));
});
