import { defineConfig } from "vitest/config";
import usual from "../../vitest.config.ts";

export default defineConfig({
  test: {
    ...usual.test,
    include: ["tools/interop/test/*.interop.ts"],
    globalSetup: "tools/interop/test/setup.ts",
  },
});
