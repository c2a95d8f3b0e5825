#!/usr/bin/env node
import modules, { createRequire } from "node:module";
import { isMainThread, setEnvironmentData } from "node:worker_threads";

// This saves a twentieth of a short run. Node keeps compiled code from 22.8 on, unless NODE_DISABLE_COMPILE_CACHE is set.
(modules as { enableCompileCache?(): unknown }).enableCompileCache?.();

// The threads of `convert` run this file too, so that there is no second one to find.
if (isMainThread) {
  setEnvironmentData("binjson.program", import.meta.url);
  const { version } = createRequire(import.meta.url)("@binjson/compare/package.json") as { version: string };
  await (await import("./cli/program.ts")).runProgram(version);
} else (await import("./convert/job.ts")).serveJobs();
