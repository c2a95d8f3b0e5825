// Runs the tests of the encoders in Node, on the paths that Firefox takes. Bun and Safari share its walk over objects.
import { join } from "node:path";
import { defineConfig } from "vitest/config";
import base from "../../../../vitest.config.ts";

export default defineConfig({
  root: join(import.meta.dirname, "../../../.."),
  test: {
    ...base.test,
    include: [
      "tools/checks/{contract,compatibility}/test/*.test.ts",
      "tools/checks/contract/test/{objects,readable}.long.ts",
      "tools/checks/contract/for-in/*.test.ts",
      "packages/!(compare|columns|terse)/test/**/*.test.ts",
    ],
    // These are slow, and have no part in the walk.
    exclude: ["tools/checks/contract/test/{columns,strings}.test.ts"],
    setupFiles: "tools/checks/contract/for-in/setup.ts",
    provide: { walksByForIn: true },
  },
});
