import { once } from "node:events";
import { type BigIntStats, createReadStream, fstatSync } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { extname, join } from "node:path";
import { buffer } from "node:stream/consumers";
import { getSystemErrorMap } from "node:util";
import { InputError } from "../base/input-error.ts";
import { JSON_FORMAT } from "../formats/table.ts";
import { encodingOf } from "../json/text.ts";
import { formatOfPath } from "./extensions.ts";

export const STDIN = "-";

/** The path itself, or for a folder the JSON files in and below it, or else its binary ones, in order of name. */
export async function filesAt(path: string): Promise<string[]> {
  if (path === STDIN || !(await stat(path).catch(throwInputError)).isDirectory()) return [path];
  const files = await dataFilesIn(path).catch(throwInputError);
  if (files.length === 0) throw new InputError("the folder holds no .json, .jsonl, .ndjson or .geojson file");
  const json = files.filter((file) => (formatOfPath(file) ?? JSON_FORMAT).isText);
  // Binary files beside JSON are most likely its converted copies.
  return (json.length > 0 ? json : files).sort();
}

async function dataFilesIn(folder: string): Promise<string[]> {
  const files: string[][] = [];
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
    const path = join(folder, entry.name);
    // A folder that cannot be listed stands for itself, and its refusal is reported when it is opened.
    if (entry.isDirectory()) files.push(await dataFilesIn(path).catch(() => [path]));
    else if (formatOfPath(entry.name) || (entry.isFile() && (await isUnnamedJson(path)))) files.push([path]);
  }
  return files.flat();
}

/** A file with no extension counts if it starts as an object or an array does, which leaves out a LICENSE. */
async function isUnnamedJson(path: string): Promise<boolean> {
  if (extname(path) !== "") return false;
  const head = await buffer(createReadStream(path, { end: 255 })).catch(() => new Uint8Array(0));
  return /^\s*(?:\{\s*["}/]|\[\s*(?:[-\d"[\]{/]|true|false|null))/.test(new TextDecoder(encodingOf(head)).decode(head));
}

/** The regular file behind an input, if any. The standard input has one when the shell redirects it. */
export async function regularFileAt(path: string): Promise<BigIntStats | undefined> {
  try {
    const stats = path === STDIN ? fstatSync(0, { bigint: true }) : await stat(path, { bigint: true });
    return stats.isFile() ? stats : undefined;
  } catch {
    // The reader meets the same fault, and reports it.
    return undefined;
  }
}

/** Waits for the first byte of the standard input, and leaves it unread. */
export async function hasPipedInput(): Promise<boolean> {
  if (process.stdin.isTTY) return false;
  await once(process.stdin, "readable").catch(() => {});
  return process.stdin.readableLength > 0;
}

/** What to call an input in a message. */
export function inputName(path: string): string {
  return path === STDIN ? "stdin" : path;
}

/** Turns the system's refusal into its plain words, such as "no such file or directory". */
export function asSystemFault(error: NodeJS.ErrnoException): InputError {
  if (error.code === "EISDIR") return new InputError("is a folder, not a file");
  return new InputError(getSystemErrorMap().get(error.errno ?? 0)?.[1] ?? error.message);
}

export function throwInputError(error: NodeJS.ErrnoException): never {
  throw asSystemFault(error);
}
