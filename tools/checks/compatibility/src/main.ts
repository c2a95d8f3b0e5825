// Rewrites the listing of the public API. It runs from the repository's root.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { LISTING_FOLDER, listApi } from "./listing.ts";

const files = listApi(process.cwd());
rmSync(LISTING_FOLDER, { recursive: true, force: true });
mkdirSync(LISTING_FOLDER);
for (const [name, text] of files) writeFileSync(join(LISTING_FOLDER, name), text);
console.log(`Rewrote ${LISTING_FOLDER}. Read its diff, and announce it with "npm run changeset".`);
