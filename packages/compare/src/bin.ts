#!/usr/bin/env node
import { createRequire } from "node:module";
import { isMainThread, setEnvironmentData } from "node:worker_threads";

// The threads of `convert` run this file too, so that there is no second one to find.
if (isMainThread) {
  setEnvironmentData("binjson.program", import.meta.url);
  const { version } = createRequire(import.meta.url)("@binjson/compare/package.json") as { version: string };
  await (await import("./cli/program.ts")).runProgram(version);
} else (await import("./convert/job.ts")).serveJobs();
