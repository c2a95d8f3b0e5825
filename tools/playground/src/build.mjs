// Builds the static site into `dist`. It lies in `src`, so that a change to it counts as a reason to build again.
import { rmSync } from "node:fs";
import { build } from "esbuild";

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: {
    index: "src/index.html",
    main: "src/page/main.tsx",
    playground: "src/page/playground.css",
    worker: "src/worker/jobs.ts",
  },
  loader: { ".html": "copy" },
  tsconfig: "../../tsconfig.base.json",
  outdir: "dist",
  bundle: true,
  minify: true,
  // Notes name a value's class.
  keepNames: true,
  target: "es2022",
});
