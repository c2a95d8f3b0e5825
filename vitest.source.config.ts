import { join } from "node:path";
import { defineConfig } from "vitest/config";
import { packages } from "./tools/build/setup/packages.mjs";
import base from "./vitest.config.ts";

const alias = packages.flatMap(({ name, folder, manifest }) =>
  Object.entries(manifest.exports).flatMap(([subpath, { import: built }]) => {
    const source = built?.replace(/dist\/esm\/(.*)\.js$/, "src/$1.ts");
    return source ? { find: new RegExp(`^${name}${subpath.slice(1)}$`), replacement: join(folder, source) } : [];
  }),
);

// For watching and coverage, tests load the source. A process that a test starts still runs the last build.
export default defineConfig({
  resolve: { alias },
  test: {
    ...base.test,
    // Vitest's imports swallow a stack overflow, so only a run on the build can test one.
    testNamePattern: /^(?!.*(?:call stack|its own key))/,
    coverage: { include: ["packages/*/src/**"], exclude: ["packages/compare/**"], reporter: ["text-summary", "html"] },
  },
});
