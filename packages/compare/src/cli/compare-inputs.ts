import { basename } from "node:path";
import type { TrialSettings, Trials } from "../compare/measure/compare.ts";
import { type CompressedSettings, runCompressedTrials } from "../compare/measure/compressed.ts";
import type { Shared } from "../formats/format.ts";
import { inputName, regularFileAt } from "../io/files.ts";
import { collectAfter, keepNurserySize } from "../io/heap.ts";
import type { Messages } from "../learn/head.ts";
import { Steps } from "./compare-progress.ts";
import { blaming, unlessBad } from "./failures.ts";
import type { SourceFlags } from "./input-flags.ts";
import { readAsJson } from "./json-view.ts";
import type { Progress } from "./progress.ts";
import { reportWarning } from "./terminal.ts";

const LARGE_SIZE = 4 * 2 ** 20;
const HEAP_GROWTH_PERCENT = 50;

/** Reads and measures the command's inputs, each alone or all as a set. */
export class Inputs {
  readonly #flags: SourceFlags;
  readonly #shared: Shared;
  readonly #progress: Progress;
  /** The inputs that were read without a fault. One that cannot be read again has its messages here. */
  readonly #sound: [file: string, messages: unknown[] | undefined][] = [];
  #isSparing = false;

  constructor(flags: SourceFlags, shared: Shared, progress: Progress) {
    this.#flags = flags;
    this.#shared = shared;
    this.#progress = progress;
  }

  get soundCount(): number {
    return this.#sound.length;
  }

  /** Gives `undefined` for a bad input, which it reports. Without settings, it only checks. */
  async read(file: string, place: string, settings: CompressedSettings | undefined): Promise<Trials | undefined> {
    const size = Number((await regularFileAt(file))?.size ?? 0);
    const name = basename(inputName(file)) + place;
    const steps = new Steps(this.#progress, settings?.speed === true);
    const source = readAsJson(file, this.#flags, this.#shared, {
      encoding: this.#flags.encoding,
      onWarning: (warning) => reportWarning(inputName(file), warning),
      onProgress: (bytes) => {
        // Speeds must be timed with the heap that a program would have.
        if (Math.max(size, bytes) > LARGE_SIZE && settings && !settings.speed) this.#spareMemory();
        if (size > 0) steps.show(name, "reading", bytes / size);
        else this.#progress.update(`${name}: ${(bytes / 1e6).toFixed(1)} MB`);
      },
    });
    const held: unknown[] | undefined = size === 0 && place !== "" ? [] : undefined;
    async function* messages(): AsyncGenerator<unknown> {
      let count = 0;
      for await (const message of source) {
        held?.push(message);
        steps.isStreaming = ++count > 1 && !settings?.maySample;
        yield message;
      }
    }
    return unlessBad(file, async () => {
      try {
        const trials = settings
          ? await runCompressedTrials(messages(), {
              ...settings,
              onStep: (step, share) => steps.show(name, step, share),
            })
          : await drain(messages());
        this.#sound.push([file, held]);
        return trials;
      } finally {
        this.#progress.clear();
      }
    });
  }

  /** Reads the sound inputs once more, as one sequence of messages. */
  together(settings: CompressedSettings): Promise<Trials> {
    const steps = new Steps(this.#progress, settings.speed === true);
    steps.isStreaming = !settings.maySample;
    const onStep: TrialSettings["onStep"] = (step, share) => steps.show("all inputs", step, share);
    return blaming("all inputs", () =>
      runCompressedTrials(this.#again(steps), { ...settings, onStep }).finally(this.#progress.clear),
    );
  }

  #spareMemory(): void {
    if (this.#isSparing) return;
    this.#isSparing = true;
    keepNurserySize();
    collectAfter(HEAP_GROWTH_PERCENT);
  }

  async *#again(steps: Steps): AsyncGenerator<unknown> {
    for (const [index, [file, held]] of this.#sound.entries()) {
      steps.show("all inputs", "reading", index / this.#sound.length);
      yield* held ?? readAsJson(file, this.#flags, this.#shared, { encoding: this.#flags.encoding, isQuiet: true });
    }
  }
}

async function drain(messages: Messages): Promise<undefined> {
  for await (const _ of messages);
}
