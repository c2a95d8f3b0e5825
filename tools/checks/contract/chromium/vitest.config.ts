// Runs the contract suite in Chromium, once as it is and once under a policy that forbids code generation.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { playwright } from "@vitest/browser-playwright";
import { defineConfig } from "vitest/config";
import { launchOptions } from "../kit/chromium.ts";

const root = join(import.meta.dirname, "..");

const portableTests = readdirSync(join(root, "test"))
  .map((file) => `test/${file}`)
  .filter((file) => /\.(test|long)\.ts$/.test(file) && !readFileSync(join(root, file), "utf8").includes('from "node:'));
if (portableTests.length === 0) throw new Error("the contract suite has no test that can run in a browser");

/** Vitest's own page has inline scripts. Without `unsafe-eval`, `new Function` throws all the same. */
const policy = {
  name: "content-security-policy",
  enforce: "pre",
  configureServer({ middlewares }) {
    // First in line, since Vitest answers for its pages before any other plugin.
    middlewares.stack.unshift({
      route: "",
      handle(_request, response, next) {
        response.setHeader("Content-Security-Policy", "script-src 'self' 'unsafe-inline'");
        next();
      },
    });
  },
};

const project = (name: string, forbidsEval: boolean) => ({
  root,
  plugins: forbidsEval ? [policy] : [],
  optimizeDeps: { include: ["fast-check"] },
  test: {
    include: [...portableTests, "chromium/*.test.ts"],
    provide: { forbidsEval },
    testTimeout: 60_000,
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      provider: playwright({ launchOptions: launchOptions() }),
      instances: [{ browser: "chromium" }],
    },
    name,
  },
});

export default defineConfig({ test: { projects: [project("open", false), project("no eval", true)] } });
