/// <reference types="node" />
// The kernel holds these locks, so none outlives its process and nothing is left on disk.
import { constants, type FileHandle, open } from "node:fs/promises";
import { createServer } from "node:net";

export interface LockedFile {
  readonly file: FileHandle;
  close(): Promise<void>;
}

const { O_APPEND, O_CREAT, O_NONBLOCK = 0, O_RDWR } = constants;
/** macOS and the BSDs lock a file as they open it. Node has no name for the flag. */
const O_EXLOCK = 0x20;
/** Versions of Node pad a shorter name differently, and would not see each other's. Bun takes one byte less. */
const SOCKET_NAME_SIZE = "Bun" in globalThis ? 106 : 107;

/**
 * Opens a file for appending, or creates it.
 * @throws {Error} with the code `EBUSY` while another writer has it
 */
export async function openLocked(path: string | URL): Promise<LockedFile> {
  const locksOnOpen = /darwin|bsd/.test(process.platform);
  const flags = O_RDWR | O_CREAT | O_APPEND | O_NONBLOCK | (locksOnOpen ? O_EXLOCK : 0);
  const file = await open(path, flags).catch((error) => {
    throw error.code === "EAGAIN" ? busy(path) : error;
  });
  try {
    const release = locksOnOpen ? undefined : await claimName(file, path);
    return { file, close: () => file.close().finally(release) };
  } catch (error) {
    await file.close();
    throw error;
  }
}

export function busy(path: string | URL, cause = "another writer is appending to the file"): Error {
  return Object.assign(new Error(`EBUSY: ${cause}, '${path}'`), { code: "EBUSY", path: String(path) });
}

/** Listens on a name that stands for the file: an abstract socket, or on Windows a pipe. Only one process can. */
async function claimName(file: FileHandle, path: string | URL): Promise<(() => Promise<void>) | undefined> {
  const { dev, ino } = await file.stat({ bigint: true });
  const name = `binjson-append-${dev}-${ino}`;
  const address = process.platform === "win32" ? `\\\\.\\pipe\\${name}` : `\0${name.padEnd(SOCKET_NAME_SIZE, "-")}`;
  const server = createServer((connection) => connection.destroy());
  try {
    await new Promise<void>((resolve, reject) => {
      // Without `exclusive`, the workers of a cluster would share the name.
      server.on("error", reject).listen({ path: address, exclusive: true }, resolve).unref();
    });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EADDRINUSE") throw busy(path);
    // Where sockets are forbidden, a writer still notices another by the file's size.
    return undefined;
  }
  return () => new Promise((resolve) => server.close(() => resolve()));
}
