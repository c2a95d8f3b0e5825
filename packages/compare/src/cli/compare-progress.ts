import type { Progress } from "./progress.ts";

/** Of the time without timing, where all is read before it is measured. */
const READING_SHARE = 0.3;
const TIMING_SHARE = 0.4;

/** Joins the steps of a comparison into one bar that never moves back. */
export class Steps {
  /** Whether messages are measured as they are read, so that the reading tells how far all the work is. */
  isStreaming = false;
  readonly #progress: Progress;
  readonly #untimed: number;
  #done = 0;

  constructor(progress: Progress, isTimed: boolean) {
    this.#progress = progress;
    this.#untimed = isTimed ? 1 - TIMING_SHARE : 1;
  }

  show(name: string, step: "reading" | "encoding" | "timing", share: number): void {
    const starts = { reading: 0, encoding: READING_SHARE * this.#untimed, timing: this.#untimed };
    const ends = { reading: this.isStreaming ? this.#untimed : starts.encoding, encoding: this.#untimed, timing: 1 };
    this.#done = Math.max(this.#done, starts[step] + share * (ends[step] - starts[step]));
    this.#progress.update(`${name}: ${step}`, this.#done);
  }
}
