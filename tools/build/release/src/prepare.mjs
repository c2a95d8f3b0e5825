// npm runs this in its clone when it installs from git: once after it adds the dev dependencies, and again to pack.

import { packages } from "../../setup/packages.mjs";
import { ensureBuilt, unlessFresh } from "../../setup/workspace.mjs";
import { gather } from "./gather.mjs";

// pnpm runs it after every install in a checkout, where nothing needs gathering.
if (!process.env.npm_config_user_agent?.startsWith("pnpm/")) {
  ensureBuilt("command");
  unlessFresh("gather", ["dist", "tools/build/release", ...packages.map(({ id }) => `packages/${id}/dist`)], gather);
}
