import { Output } from "./output.ts";

const SCRATCH_SIZE = 64 * 1024;
/** One for a message and one for a hook that encodes, or for a format that writes in two parts. */
const MAX_IDLE = 2;
const SLAB_SIZE = 64 * 1024;
/** With less room than this, the next message would likely outgrow the slab. */
const SLAB_MIN_ROOM = 2048;

const idleScratch: Output[] = [];
let idleSlab: Output | undefined;

/** An empty buffer, to be given back. */
export function borrowScratch(): Output {
  return idleScratch.pop() ?? new Output(new Uint8Array(SCRATCH_SIZE));
}

export function returnScratch(output: Output): void {
  output.reset();
  if (idleScratch.length < MAX_IDLE) idleScratch.push(output);
}

/** A buffer whose bytes before the offset belong to earlier messages, and must stay as they are. */
export function borrowSlab(): Output {
  const slab = idleSlab;
  idleSlab = undefined;
  // A slab that a caller transferred to a worker has no length, so it is replaced too.
  if (slab !== undefined && slab.bytes.length - slab.offset >= SLAB_MIN_ROOM) return slab;
  return new Output(new Uint8Array(SLAB_SIZE), slab);
}

/** A message that outgrew the slab was copied out, so the room from its `start` on is free again. */
export function returnSlab(slab: Output, start: number): void {
  if (slab.hasGrown()) {
    slab.reset();
    // Growing copies the earlier messages too, so a slab that is half full counts as full.
    slab.offset = start < SLAB_SIZE / 2 ? start : SLAB_SIZE;
  }
  idleSlab = slab;
}
