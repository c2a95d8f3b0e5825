import { defineConfig } from "vitest/config";

export default defineConfig({ test: { include: ["tools/checks/fuzz/test/*.hostile.ts"], testTimeout: 600_000 } });
