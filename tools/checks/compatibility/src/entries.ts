import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export interface Package {
  name: string;
  folder: string;
  /** What a program may import, such as `@binjson/leon/v1.3`. */
  entries: string[];
  /** Each command's file, by its name. */
  commands: Record<string, string>;
}

export function readPackage(folder: string): Package {
  const { name, exports = {}, bin = {} } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const paths = Object.keys(exports).filter((path) => !path.startsWith("./internal") && path !== "./package.json");
  return { name, folder, entries: paths.map((path) => name + path.slice(1)).sort(), commands: bin };
}

export function readPackages(root: string): Package[] {
  return readdirSync(join(root, "packages"), { withFileTypes: true })
    .filter((item) => item.isDirectory())
    .map(({ name }) => readPackage(join(root, "packages", name)))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}
