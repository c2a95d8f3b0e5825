import * as entry from "@binjson/msgpack/node";
import { failuresOf, hasZstd } from "./archive-checks.mjs";

console.log(JSON.stringify(hasZstd ? await failuresOf(entry, "archive") : ["this runtime has no zstd"]));
