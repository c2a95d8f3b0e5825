import { InputError } from "../base/input-error.ts";
import { counted } from "../base/words.ts";
import type { ValueOptions } from "../decode/reader.ts";
import { BadLine } from "../json/faults.ts";
import { reportNote, reportSkipped } from "./terminal.ts";

/** What `--skip-bad` does for one input: it names each bad line and damaged run, and counts them at the end. */
export class Skipping {
  /** For both `openSource` and `valueBatches`. */
  readonly options: Pick<ValueOptions, "onBadLine" | "onDamage" | "gaps"> = {};
  readonly #name: string;
  #lines = 0;
  #runs = 0;

  constructor(name: string, isOn = false) {
    this.#name = name;
    if (!isOn) return;
    const gaps: number[] = [];
    this.options = {
      gaps,
      onBadLine: (error) => {
        this.#lines++;
        reportSkipped(name, error);
      },
      onDamage: (error, gapAt) => {
        this.#runs++;
        if (gapAt !== undefined) gaps.push(gapAt);
        reportSkipped(name, error);
      },
    };
  }

  get hasSkipped(): boolean {
    return this.#lines + this.#runs > 0;
  }

  finish(): void {
    const counts = [this.#lines && counted(this.#lines, "bad line"), this.#runs && counted(this.#runs, "damaged run")];
    if (this.hasSkipped) reportNote(this.#name, `skipped ${counts.filter(Boolean).join(" and ")}`);
  }
}

/** Names the flag in an error that it would have gone past. Any other is returned as it is. */
export function withSkipAdvice(error: unknown): unknown {
  if (!(error instanceof BadLine)) return error;
  const { message, line = 1, column = 1 } = error;
  return new InputError(`${message}; --skip-bad goes on past bad lines`, { line, column });
}
