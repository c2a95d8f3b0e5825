/// <reference types="node" />
import type { Stats } from "node:fs";
import { constants, type FileHandle, open, rename, rm, stat, writeFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { abortable, asAbortError } from "./abortable.ts";
import { beside, targetOf } from "./output-target.ts";
import { appendTo, writeToDescriptor } from "./write-through.ts";

type FileContent = Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

/** Replaces the file that the kernel would open, whole or not at all. What is no file is written through. */
export async function replaceFile(where: string | URL, content: FileContent, signal?: AbortSignal): Promise<void> {
  const path = typeof where === "string" ? where : fileURLToPath(where);
  const chunks = abortable(content instanceof Uint8Array ? [content] : content, signal);
  try {
    signal?.throwIfAborted();
    const old = await stat(path).catch(unlessMissing);
    const target = await targetOf(path).catch(blaming(path));
    if (target.isDescriptor && target.descriptor !== undefined)
      await writeToDescriptor(target.descriptor, chunks, signal);
    else if (target.isDescriptor || (old && !old.isFile()))
      await appendTo(path, old?.isFIFO() === true, chunks, signal);
    else {
      if (old) await checkWritable(path);
      await writeAndRename(path, target.path, old, chunks, signal);
    }
  } catch (error) {
    throw asAbortError(error, signal);
  }
}

/** A rename would get past the file's own protection. Deno's `access` would ask for a further permission. */
async function checkWritable(path: string): Promise<void> {
  try {
    await (await open(path, constants.O_WRONLY)).close();
  } catch (error) {
    // A running program cannot be written to, but can be replaced.
    if ((error as NodeJS.ErrnoException).code !== "ETXTBSY") throw error;
  }
}

/** Writes beside the target, so that a failure or a killed process leaves the old file whole. */
async function writeAndRename(
  path: string,
  target: Buffer,
  old: Stats | undefined,
  chunks: AsyncIterable<Uint8Array>,
  signal: AbortSignal | undefined,
): Promise<void> {
  const draft = beside(target, `.binjson-${crypto.randomUUID()}.tmp`);
  const file = await open(draft, "wx", old ? 0o600 : undefined).catch(blaming(path));
  try {
    try {
      await writeFile(file, chunks, { signal });
      if (old) await inheritAccess(file, old);
      await file.sync();
    } finally {
      await file.close();
    }
    signal?.throwIfAborted();
    await rename(draft, target).catch(blaming(path));
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
}

/** Only root may give a file away, and others may give it only to a group of theirs. */
async function inheritAccess(file: FileHandle, { uid, gid, mode }: Stats): Promise<void> {
  await file
    .chown(uid, gid)
    .catch(() => file.chown(-1, gid))
    .catch(() => {});
  // Another group must not gain what the old one had, so it gets what everyone has.
  const keptGroup = (await file.stat()).gid === gid;
  await file.chmod(keptGroup ? mode : (mode & ~0o2070) | ((mode & 0o7) << 3));
}

/** The caller knows nothing of drafts and of the links on the way. */
function blaming(path: string): (error: Error) => never {
  return (error) => {
    throw Object.assign(error, { message: error.message.replace(/'.*'$/s, () => `'${path}'`), path });
  };
}

function unlessMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== "ENOENT") throw error;
}
