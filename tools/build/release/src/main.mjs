// Writes each package's tarball to the folder given, or to `tarballs/`, and prints the paths.
import { join, resolve } from "node:path";
import { ensureBuilt, root } from "../../setup/workspace.mjs";
import { packInto } from "./tarballs.mjs";

const [folder = join(root, "tarballs")] = process.argv.slice(2);
ensureBuilt("command");
console.log(packInto(resolve(process.env.INIT_CWD ?? ".", folder)).join("\n"));
