import { defineConfig } from "vitest/config";
import base from "./vitest.config.ts";

// These tests need Chromium, so they stand apart from `npm test`.
export default defineConfig({
  test: { ...base.test, include: ["{packages,tools,tools/*}/*/test/**/*.browser.ts"], hookTimeout: 60_000 },
});
