import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { beforeEach } from "vitest";

/** Gives each test a new folder, and returns what makes a path in it. It is in memory if it can be, where a sync is free. */
export function useQuickFolder() {
  let folder: string;
  beforeEach(() => {
    folder = fs.mkdtempSync(join(fs.existsSync("/dev/shm") ? "/dev/shm" : tmpdir(), "binjson-"));
    return () => fs.rmSync(folder, { recursive: true });
  });
  return (name = "") => join(folder, name);
}
