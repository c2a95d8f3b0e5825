import { defineConfig } from "vitest/config";
import base from "./vitest.config.ts";

// These tests run real servers on loopback, Redis among them, so they stand apart from `npm test`.
export default defineConfig({ test: { ...base.test, include: ["{packages,tools,tools/*}/*/test/**/*.servers.ts"] } });
