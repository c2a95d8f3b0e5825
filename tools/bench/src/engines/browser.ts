// A browser needs no driver: it opens a page on loopback, which posts its figures back.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, writeFileSync } from "node:fs";
import { rm } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { json } from "node:stream/consumers";
import { formatPackages } from "@binjson/corpus";
import { build } from "esbuild";
import { documentsOf } from "../documents.ts";
import type { Entry, Race } from "../jobs/race.ts";
import { programAt } from "../spawn.ts";

/** A browser's flags for an empty profile folder. The server is its proxy too, so that its own requests go nowhere. */
export type BrowserFlags = (profile: string, port: number) => string[];

export const chromiumFlags: BrowserFlags = (profile, port) => [
  ...["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"],
  ...["--disable-background-networking", "--disable-component-update"],
  // It does not start as root with its sandbox.
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
  `--user-data-dir=${profile}`,
  `--proxy-server=127.0.0.1:${port}`,
];

export const firefoxFlags: BrowserFlags = (profile, port) => {
  const preferences = {
    "network.proxy.type": 1,
    "network.proxy.http": "127.0.0.1",
    "network.proxy.http_port": port,
    "network.proxy.ssl": "127.0.0.1",
    "network.proxy.ssl_port": port,
    "network.proxy.failover_direct": false,
    "network.proxy.allow_bypass": false,
    "network.connectivity-service.enabled": false,
    "network.captive-portal-service.enabled": false,
    "network.dns.disablePrefetch": true,
    "network.trr.mode": 5,
    "dom.max_script_run_time": 0,
  };
  const lines = Object.entries(preferences).map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`);
  writeFileSync(join(profile, "user.js"), lines.join("\n"));
  return ["--headless", "--no-remote", "--profile", profile];
};

/** An isolated page gets a fine clock. */
const ISOLATION = { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" };
const TYPES: Record<string, string> = { html: "text/html", js: "text/javascript", json: "application/json" };
const TIME_LIMIT = 30 * 60 * 1000;

async function filesFor(sets: string[], entry: Entry): Promise<Map<string, string>> {
  const loaders = formatPackages().map((name) => `"${name}": () => import("${name}")`);
  const contents = `globalThis.bundledFormats = { ${loaders} }; import("./page.js");`;
  const { outputFiles = [] } = await build({
    stdin: { contents, resolveDir: dirname(programAt("engines/page.js")) },
    entryPoints: entry.baseline ? { baseline: entry.baseline } : {},
    outdir: "page",
    bundle: true,
    splitting: true,
    format: "esm",
    // Peers that only Node runs.
    external: ["@as-com/pson", "@shelacek/ubjson"],
    write: false,
    logLevel: "error",
  });
  return new Map([
    ...outputFiles.map(({ path, text }) => [`/${basename(path)}`, text] as const),
    ["/index.html", '<!doctype html><meta charset="utf-8"><script type="module" src="/stdin.js"></script>'],
    ["/race.json", JSON.stringify([sets.flatMap(documentsOf), { ...entry, baseline: "/baseline.js" }])],
  ]);
}

export async function raceInBrowser(program: string, flags: BrowserFlags, sets: string[], entry: Entry): Promise<Race> {
  const files = await filesFor(sets, entry);
  const server = createServer(async (request, response) => {
    const { url = "" } = request;
    if (url === "/result") server.emit("result", await json(request));
    const type = TYPES[url.slice(url.lastIndexOf(".") + 1)] ?? "text/plain";
    response.writeHead(files.has(url) ? 200 : 404, { ...ISOLATION, "Content-Type": type }).end(files.get(url));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  const profile = mkdtempSync(join(tmpdir(), "binjson-bench-"));
  const browser = spawn(program, [...flags(profile, port), `http://127.0.0.1:${port}/index.html`], { stdio: "ignore" });
  const exited = once(browser, "exit").then(() => [{ error: "it ended before the race did" }]);
  try {
    const posted = once(server, "result", { signal: AbortSignal.timeout(TIME_LIMIT) });
    const [result] = await Promise.race([posted, exited]);
    if (result.error) throw new Error(`${program}: ${result.error}`);
    return result.race;
  } finally {
    browser.kill();
    await exited;
    server.close().closeAllConnections();
    // A browser's helper processes may write to the profile for a moment longer.
    await rm(profile, { recursive: true, force: true, maxRetries: 10 });
  }
}
