// V8 lets a heap grow to four times what lives in it, and its nursery to 64 MB, which is more than a stream should take.
// Code that is loaded after such a change cannot use what Node has kept of its compiling, so these are for large input only.
import { setFlagsFromString } from "node:v8";

function setFlag(flag: string): void {
  if (!process.versions.bun && !process.versions.deno) setFlagsFromString(flag);
}

/** Makes every thread collect once its heap has grown by this much. */
export function collectAfter(percent: number): void {
  setFlag(`--heap-growing-percent=${percent}`);
}

export function keepNurserySize(): void {
  setFlag("--semi-space-growth-factor=1");
}
