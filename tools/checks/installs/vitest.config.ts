import { defineConfig } from "vitest/config";

// These checks need the registry and take minutes, so they lie outside the `test` folders that `npm test` runs.
const project = (name: string, include: string[], exclude: string[] = []) => ({
  test: { name, include, exclude, globalSetup: "kit/pack.ts", testTimeout: 600_000, hookTimeout: 600_000 },
});

const RUNTIMES = ["checks/runtimes.test.ts", "checks/toolchains.test.ts", "checks/real-programs.test.ts"];

export default defineConfig({
  test: {
    maxWorkers: "100%",
    projects: [project("installs", ["checks/*.test.ts"], RUNTIMES), project("runtimes", RUNTIMES)],
  },
});
