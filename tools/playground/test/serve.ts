import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";

export const SERVE = fileURLToPath(new URL("../serve.mjs", import.meta.url));

/** Starts the playground on a free port. */
export async function serve() {
  const server = spawn(process.execPath, [SERVE, "--port", "0"]);
  const [url, port] = String(await once(server.stdout, "data")).match(/http:\/\/127\.0\.0\.1:(\d+)\//);
  return { server, url, port };
}
