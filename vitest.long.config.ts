import { defineConfig } from "vitest/config";
import base from "./vitest.config.ts";

// These start many processes or run many rounds, so they stand apart from `npm test`.
export default defineConfig({ test: { ...base.test, include: ["{packages,tools,tools/*}/*/test/**/*.long.ts"] } });
