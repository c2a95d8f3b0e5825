import { existsSync } from "node:fs";
import { extname } from "node:path";
import { buffer } from "node:stream/consumers";
import { InputError } from "../base/input-error.ts";
import type { Shared } from "../formats/format.ts";
import { filesOf, type Part } from "../formats/parts.ts";
import { readChunks } from "../io/bytes.ts";
import { regularFileAt } from "../io/files.ts";
import { readShared } from "../io/shared-files.ts";
import { blaming } from "./failures.ts";
import { writeOutput } from "./output.ts";

/** The PSON dictionary that a file holds, if there is such a file and it holds one. */
export async function dictionaryAt(path: string): Promise<Shared> {
  if (!(await regularFileAt(path))) return {};
  return readShared("dictionary", path).catch((error) => {
    if (error instanceof InputError) return {};
    throw error;
  });
}

/** Writes the file or the module. With `keepsOld`, one that differs is first copied to a free name, which is returned. */
export async function writeShared(
  part: Part,
  shared: Shared,
  path: string,
  keepsOld: boolean,
): Promise<string | undefined> {
  const files = filesOf(part, shared, path);
  for (const { name, bytes } of keepsOld ? files.slice(1) : []) {
    await blaming(name, async () => {
      if ((await contentAt(name))?.equals(bytes) === false) {
        throw new InputError("holds other declarations than the module needs; give -o another name, or pass --replace");
      }
    });
  }
  const old = keepsOld ? await blaming(path, () => contentAt(path)) : undefined;
  const copy = old?.length && !old.equals(files[0].bytes) ? freeNameBeside(path) : undefined;
  if (old && copy) {
    for (const [index, { name, bytes }] of filesOf(part, shared, copy).entries()) {
      await writeOutput(name, [index === 0 ? old : bytes]);
    }
  }
  for (const { name, bytes } of files) await writeOutput(name, [bytes]);
  return copy;
}

/** Out of its compression, since the copy is compressed again by its name. */
async function contentAt(path: string): Promise<Buffer | undefined> {
  return (await regularFileAt(path)) && buffer(readChunks(path));
}

function freeNameBeside(path: string): string {
  const extension = extname(path);
  for (let version = 1; ; version++) {
    const name = `${path.slice(0, path.length - extension.length)}.${version}${extension}`;
    if (!existsSync(name)) return name;
  }
}
