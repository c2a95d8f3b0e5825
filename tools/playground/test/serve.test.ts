import { spawnSync } from "node:child_process";
import { expect, onTestFinished, test } from "vitest";
import { SERVE, serve } from "./serve.ts";

test("serves the site on loopback, and says when its port is taken", async () => {
  const { server, url, port } = await serve();
  onTestFinished(() => void server.kill());
  expect(await (await fetch(url)).text()).toContain("<title>binjson playground</title>");
  expect((await fetch(`${url}package.json`)).status).toBe(404);
  const second = spawnSync(process.execPath, [SERVE, "--port", port], { encoding: "utf8" });
  expect([second.status, second.stderr]).toEqual([1, expect.stringContaining("choose another with --port")]);
});

test("refuses a port that is no number", () => {
  expect(spawnSync(process.execPath, [SERVE, "--port", "x"]).status).toBe(2);
});
