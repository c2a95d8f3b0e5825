import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { onTestFinished } from "vitest";

/** Redis takes port 0 to mean no port at all, so a free one is found first. */
async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}

/** Starts an empty Redis on loopback, which ends with the test. */
export async function startRedis() {
  const [port, cwd] = [await freePort(), mkdtempSync(join(tmpdir(), "binjson-redis-"))];
  const server = spawn("redis-server", ["--bind", "127.0.0.1", "--port", String(port), "--save", ""], { cwd });
  onTestFinished(() => {
    server.kill("SIGKILL");
    rmSync(cwd, { recursive: true });
  });
  await once(server, "spawn").catch((cause) => {
    throw new Error("redis-server is not on the path; install it", { cause });
  });
  const log = [];
  for await (const line of createInterface(server.stdout)) {
    if (line.includes("Ready to accept connections")) return { port, url: `redis://127.0.0.1:${port}` };
    log.push(line);
  }
  throw new Error(`Redis did not start:\n${log.join("\n")}`);
}
