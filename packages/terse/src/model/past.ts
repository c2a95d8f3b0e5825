import type { Memory, Place } from "./places.ts";

/** What a message has had so far at each place that another asks about, by cell. */
export class Past {
  /** The last symbol plus one, or zero before the first. */
  marks = new Uint16Array(1);
  readonly memory: Memory = [undefined];
  /** The place of the last plain value, until one of its choices fits again. Never the blank place. */
  stray: Place | undefined = undefined;

  fit(cellCount: number): void {
    if (this.marks.length >= cellCount) return;
    this.marks = new Uint16Array(cellCount);
    while (this.memory.length < cellCount) this.memory.push(undefined);
  }

  /** After each message, so that none of its strings is kept alive. */
  clear(): void {
    const { marks, memory } = this;
    this.stray = undefined;
    for (let cell = 0; cell < marks.length; cell++) {
      marks[cell] = 0;
      memory[cell] = undefined;
    }
  }
}
