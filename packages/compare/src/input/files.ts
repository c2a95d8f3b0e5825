import { readdir, stat } from "node:fs/promises";
import { join } from "node:path";
import { getSystemErrorMap } from "node:util";
import { InputError } from "./input-error.ts";

export const STDIN = "-";

const DATA_FILE = /\.(?:json|jsonl|ndjson|geojson)$/i;

/** The path itself, or for a folder the JSON files in it and below it, in order of name. */
export async function filesAt(path: string): Promise<string[]> {
  if (path === STDIN || !(await stat(path).catch(throwInputError)).isDirectory()) return [path];
  const files = await dataFilesIn(path).catch(throwInputError);
  if (files.length === 0) throw new InputError("the folder holds no .json, .jsonl, .ndjson or .geojson file");
  return files.sort();
}

async function dataFilesIn(folder: string): Promise<string[]> {
  const files: string[][] = [];
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
    const path = join(folder, entry.name);
    if (entry.isDirectory()) files.push(await dataFilesIn(path));
    else if (DATA_FILE.test(entry.name)) files.push([path]);
  }
  return files.flat();
}

/** Turns the system's refusal into its plain words, such as "no such file or directory". */
export function throwInputError(error: NodeJS.ErrnoException): never {
  throw new InputError(getSystemErrorMap().get(error.errno ?? 0)?.[1] ?? error.message);
}
