import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{packages,tools,tools/*}/*/test/**/*.test.ts"],
    // Tests load the built packages untransformed, as users do.
    server: { deps: { external: [/\/dist\//] } },
    // The default keeps a core for the main process, which has next to nothing to do here.
    maxWorkers: "100%",
    testTimeout: 60_000,
  },
});
