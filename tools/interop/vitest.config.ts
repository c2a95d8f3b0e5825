import { defineConfig } from "vitest/config";
import usual from "../../vitest.config.ts";

export default defineConfig({
  test: {
    ...usual.test,
    include: ["tools/interop/test/*.interop.ts"],
    globalSetup: "tools/interop/test/setup.ts",
    // The default keeps a core for the main process, which has next to nothing to do here.
    maxWorkers: "100%",
  },
});
