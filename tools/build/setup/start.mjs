import { ensureBuilt } from "./workspace.mjs";

ensureBuilt("command");
// npm moves to the project's root, but the user's paths start where they typed the command.
process.chdir(process.env.INIT_CWD ?? ".");
await import(new URL("../../../packages/compare/dist/esm/bin.js", import.meta.url).href);
