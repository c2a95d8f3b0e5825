// Serves the built site on loopback, at the port in `--port` or `PORT`.
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import sirv from "sirv";

const USUAL_PORT = 4173;

/** The page states its own policy. This one keeps the worker, which may compile codecs, off the network. */
const WORKER_POLICY = "connect-src 'none'";

/** @param {string} message @param {number} status @returns {never} */
function fail(message, status) {
  console.error(`playground: ${message}`);
  process.exit(status);
}

function chosenPort() {
  try {
    const text = parseArgs({ options: { port: { type: "string" } } }).values.port ?? process.env.PORT;
    if (!text) return undefined;
    if (/^\d+$/.test(text) && Number(text) < 2 ** 16) return Number(text);
    throw new Error("the port must be a number from 0 to 65535");
  } catch (error) {
    return fail(`${/** @type {Error} */ (error).message}; usage: npm run playground -- [--port N]`, 2);
  }
}

const port = chosenPort();
const files = sirv(fileURLToPath(new URL("dist", import.meta.url)), {
  dev: true,
  setHeaders: (response) => response.setHeader("Content-Security-Policy", WORKER_POLICY),
});
const server = createServer(files);
server.on("error", (/** @type {NodeJS.ErrnoException} */ error) => {
  if (error.code === "EADDRINUSE" && port === undefined) server.listen(0, "127.0.0.1");
  else fail(`${error.message}; choose another with --port`, 1);
});
server.on("listening", () => {
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  console.log(`The playground is at http://127.0.0.1:${address.port}/`);
});
server.listen(port ?? USUAL_PORT, "127.0.0.1");
