/// <reference types="node" />
import { type FileHandle, open, realpath } from "node:fs/promises";
import { dirname } from "node:path";
import type { Wire } from "../stream/wire.ts";
import { compressionOfHead, framingOf } from "./archive/archive.ts";
import type { Framing } from "./archive/framing.ts";
import { askedCompression, type WriteValuesOptions } from "./file-options.ts";
import { partOf } from "./file-origin.ts";
import { busy, type LockedFile, openLocked } from "./lock.ts";
import { soundEnd } from "./sound-end.ts";

/** A file that this writer alone adds whole runs to. */
export class LogFile {
  readonly framing: Framing | undefined;
  private readonly path: string | URL;
  private readonly locked: LockedFile;
  private size: number;

  private constructor(path: string | URL, locked: LockedFile, framing: Framing | undefined, size: number) {
    this.path = path;
    this.locked = locked;
    this.framing = framing;
    this.size = size;
  }

  /** Creates the file, or checks it and cuts a torn tail away. If it throws, an old file is as it was. */
  static async open(wire: Wire<never, unknown>, path: string | URL, options: WriteValuesOptions): Promise<LogFile> {
    let compression = askedCompression(path, options);
    if (compression === "brotli") {
      throw new TypeError("brotli has no checksum and cannot be joined, so it refuses append; use .gz or .zst");
    }
    let framing = compression && framingOf(compression);
    const locked = await openLocked(path);
    const { file } = locked;
    try {
      const stats = await file.stat();
      if (!stats.isFile()) throw new TypeError(`the option append needs a regular file, which '${path}' is not`);
      if (options.gzip === undefined && compression === undefined) {
        const { buffer, bytesRead } = await file.read(Buffer.alloc(4), 0, 4, 0);
        compression = compressionOfHead(buffer.subarray(0, bytesRead));
        // A wrong guess would spoil the file.
        if (compression && wire.startsWithAnyBytes) {
          throw new TypeError(`'${path}' may be ${compression} or plain; to append, pass the option gzip or rename it`);
        }
        framing = compression && framingOf(compression);
      }
      const log = new LogFile(path, locked, framing, stats.size);
      const { end, isDoubtful } = await soundEnd({ wire, options, file, size: stats.size, compression });
      if (end < stats.size) {
        // Without a checksum, no tail is sure to be torn. But a closed folder must not keep a service from starting.
        if (!compression) {
          await keepTail(path, file, end, stats.size).catch((error) => {
            if (isDoubtful) throw error;
          });
        }
        await log.cutAt(end);
      }
      if (stats.size === 0) await syncFolderOf(path);
      return log;
    } catch (error) {
      await locked.close();
      throw error;
    }
  }

  get isEmpty(): boolean {
    return this.size === 0;
  }

  /** Resolves once the run is on disk. */
  async add(run: Uint8Array): Promise<void> {
    const { file } = this.locked;
    const bytes = (await this.framing?.pack(run)) ?? run;
    await this.checkAlone();
    try {
      for (let at = 0; at < bytes.length; ) at += (await file.write(bytes, at)).bytesWritten;
    } catch (error) {
      // A full disk takes a part. If even this fails, the next writer cuts it.
      await file.truncate(this.size).catch(() => {});
      throw error;
    }
    this.size += bytes.length;
    await file.datasync();
  }

  close(): Promise<void> {
    return this.locked.close();
  }

  private async cutAt(size: number): Promise<void> {
    await this.checkAlone();
    await this.locked.file.truncate(size);
    this.size = size;
  }

  /** The lock does not reach other machines, other containers and other programs. */
  private async checkAlone(): Promise<void> {
    const { size, nlink } = await this.locked.file.stat();
    if (nlink === 0) throw busy(this.path, "the file was removed or replaced while values were appended");
    if (size !== this.size) throw busy(this.path, "another writer has changed the file");
  }
}

/** Adds the bytes that are about to be cut away to a file beside the log. */
async function keepTail(path: string | URL, file: FileHandle, start: number, end: number): Promise<void> {
  const copy = await open(`${await realpath(path)}.torn`, "a", (await file.stat()).mode);
  try {
    for await (const chunk of partOf(file, start, end).chunks) await copy.appendFile(chunk);
    await copy.datasync();
  } finally {
    await copy.close();
  }
}

/** A new file's name outlasts a power cut only once its folder is synced, which not every system allows. */
async function syncFolderOf(path: string | URL): Promise<void> {
  try {
    const folder = await open(dirname(await realpath(path)));
    await folder.sync().finally(() => folder.close());
  } catch {
    // The values are still synced.
  }
}
