/// <reference types="node" />
import { open, readlink, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

type FileContent = Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

/** Writes beside the target and renames, so that a failure or a killed process leaves the old file whole. */
export async function replaceFile(path: string | URL, content: FileContent, signal?: AbortSignal): Promise<void> {
  const old = await stat(path).catch(unlessMissing);
  // A pipe or a device has no content to keep, and must not be replaced by a file.
  if (old && !old.isFile()) return writeFile(path, content, { signal });
  const target = await linkTarget(typeof path === "string" ? path : fileURLToPath(path));
  const draft = join(dirname(target), `.binjson-${crypto.randomUUID()}.tmp`);
  const file = await open(draft, "wx", old?.mode).catch((error: Error) => {
    // The caller knows nothing of the draft.
    throw Object.assign(error, { message: error.message.replace(draft, () => target), path: target });
  });
  try {
    try {
      if (old) {
        // Only root may give a file away. For others the new file is their own, as after any editor's save.
        await file.chown(old.uid, old.gid).catch(() => {});
        await file.chmod(old.mode);
      }
      await writeFile(file, content, { signal });
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
}

/** Follows symbolic links, also to a file that does not exist yet. */
async function linkTarget(path: string): Promise<string> {
  const link = await readlink(path).catch(() => undefined);
  return link === undefined ? path : linkTarget(resolve(await realpath(dirname(path)), link));
}

function unlessMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== "ENOENT") throw error;
}
