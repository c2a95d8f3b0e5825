import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError } from "../base/input-error.ts";
import type { Format } from "../formats/format.ts";
import { outsideFormat } from "../formats/outside.ts";

/** The format in a user's own module, or in a package that is installed here. Its name is none of those `taken`. */
export function formatInModule(specifier: string, taken: readonly string[]): Promise<Format> {
  const isFile = existsSync(specifier);
  let path: string;
  try {
    path = createRequire(resolve("index.js")).resolve(isFile ? resolve(specifier) : specifier);
  } catch {
    throw new InputError("no such module or installed package");
  }
  return outsideFormat(() => import(pathToFileURL(path).href), isFile ? basename(specifier) : specifier, taken);
}
