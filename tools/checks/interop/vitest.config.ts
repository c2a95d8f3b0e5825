import { defineConfig } from "vitest/config";
import usual from "../../../vitest.config.ts";

export default defineConfig({
  test: {
    ...usual.test,
    include: ["tools/checks/interop/test/*.interop.ts"],
    globalSetup: "tools/checks/interop/test/setup.ts",
  },
});
