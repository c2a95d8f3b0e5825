import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { startRedis } from "../kit/redis.ts";

test("gives each test an empty Redis of its own", async () => {
  const [first, second] = await Promise.all([startRedis(), startRedis()]);
  const ask = ({ url }, ...command) => execFileSync("redis-cli", ["-u", url, ...command], { encoding: "utf8" }).trim();
  expect([ask(first, "set", "a", "1"), ask(first, "dbsize"), ask(second, "dbsize")]).toEqual(["OK", "1", "0"]);
});
