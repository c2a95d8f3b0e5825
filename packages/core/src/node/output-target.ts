/// <reference types="node" />
import { readlink, realpath } from "node:fs/promises";
import { basename, dirname, isAbsolute, join, sep } from "node:path";

/** Where a path leads. A descriptor of another process has no `descriptor`, since only its path can open it. */
export type Target = { isDescriptor: false; path: Buffer } | { isDescriptor: true; descriptor: number | undefined };

/** The folders in which the system lists a process's descriptors. */
const DESCRIPTORS = /^(?:\/dev|(\/proc\/\d+)(?:\/task\/\d+)?)\/fd$/;
/** Past any system's own limit, so that only a link that changes meanwhile gets this far. */
const MAX_LINKS = 256;

// Names need not be UTF-8, so each of their bytes is held as one character.
const bytesOf = (path: string): Buffer => Buffer.from(path, "latin1");

/**
 * Follows symbolic links as the kernel does, also to a file that does not exist yet. No path is tidied as text, since
 * `link/..` is the parent of the link's target.
 */
export async function targetOf(given: string): Promise<Target> {
  let path = Buffer.from(given).toString("latin1");
  for (let links = 0; links < MAX_LINKS; links++) {
    // Only a folder's name may end so, which the kernel will say.
    if (path.endsWith("/") || path.endsWith(sep)) return { isDescriptor: true, descriptor: undefined };
    const folder = await realpath(bytesOf(dirname(path)), "latin1");
    const name = basename(path);
    const listing = DESCRIPTORS.exec(folder);
    if (listing) {
      const isOwn = listing[1] === undefined || listing[1] === (await realpath("/proc/self"));
      return { isDescriptor: true, descriptor: isOwn && /^\d+$/.test(name) ? Number(name) : undefined };
    }
    path = join(folder, name);
    const link = await readlink(bytesOf(path), "latin1").catch(() => undefined);
    if (link === undefined) return { isDescriptor: false, path: bytesOf(path) };
    path = isAbsolute(link) ? link : folder + sep + link;
  }
  throw Object.assign(new Error(`ELOOP: too many symbolic links, open '${given}'`), { code: "ELOOP", syscall: "open" });
}

/** A name in the same folder. */
export function beside(path: Buffer, name: string): Buffer {
  return bytesOf(join(dirname(path.toString("latin1")), name));
}
