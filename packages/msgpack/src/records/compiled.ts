import { compiledMaker, type Shape } from "@binjson/core/internal";
import type { Reader } from "../decoder.ts";

/** Each compiled reader runs slowly until the engine has optimized it, so only a common record gains by one. */
const COMPILE_AFTER = 500;

type ReadRecord = (reader: Reader, depth: number, parent: Shape) => unknown;

/** What a shape remembers: a function that reads each value in its place, with no list of values between. */
export class CompiledRecord {
  read: ReadRecord | undefined = undefined;
  private uses = 0;

  static of(shape: Shape): CompiledRecord {
    shape.note ??= new CompiledRecord();
    return shape.note as CompiledRecord;
  }

  /** Counts a record that was read without it. */
  countUse(shape: Shape): void {
    if (++this.uses % COMPILE_AFTER === 0) {
      this.read = compiledMaker(shape.keys() as string[], "r,d,s", () => "r.readValue(d,s)");
    }
  }
}
