import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{packages,tools}/*/test/**/*.test.ts"],
    // Tests load the built packages untransformed, as users do.
    server: { deps: { external: [/\/dist\//] } },
    maxWorkers: "100%",
    testTimeout: 60_000,
  },
});
