import { defineConfig } from "vitest/config";

export default defineConfig({ test: { include: ["tools/fuzz/test/*.slow.ts"], testTimeout: 600_000 } });
