import { InputError } from "../input/input-error.ts";
import { type FormatName, formatNamed, formatNames } from "./formats.ts";
import { type Comparison, isMeasured, ranked } from "./results.ts";
import { type Messages, sampleOf } from "./sample.ts";
import { type Compressor, Trial } from "./trial.ts";

export interface CompareOptions {
  /** The formats to measure. JSON is the baseline, and is always among them. Default: all. */
  formats?: readonly FormatName[];
  /** Time encoding and decoding too. Default false. */
  speed?: boolean;
  /** Find where each format's bytes go too. Default false. */
  breakdown?: boolean;
}

export interface TrialSettings extends CompareOptions {
  createCompressor?(): Compressor;
  /** The share of the usual time that timing takes. Default 1. */
  speedEffort?: number;
  /** Hears of the work that follows the reading. */
  onStep?(step: string, share: number): void;
}

/** Encodes one value in each format, and decodes it again. */
export function compare(value: unknown, options?: CompareOptions): Promise<Comparison> {
  return runTrials([value], options);
}

/** Sends a stream of messages through one encoder of each format. Only the first are kept, and must not change. */
export function compareMessages(messages: Messages, options?: CompareOptions): Promise<Comparison> {
  return runTrials(messages, options);
}

export async function runTrials(source: Messages, settings: TrialSettings = {}): Promise<Comparison> {
  const formats = new Set<FormatName>(["json", ...(settings.formats ?? formatNames).map(formatNamed)]);
  const [sample, messages] = await sampleOf(source);
  if (sample.messages.length === 0) throw new InputError("there is no message to compare");
  const trials = [...formats].map((format) => new Trial(format, sample, settings.createCompressor?.()));
  const isDocument = sample.isWhole && sample.messages.length === 1;
  let count = 0;
  for await (const message of messages) {
    count++;
    for (const trial of trials) {
      // A single document is read before any of its work is done.
      if (isDocument) settings.onStep?.("encoding", trials.indexOf(trial) / trials.length);
      const compressing = trial.send(message);
      if (compressing) await compressing;
    }
  }
  const results = await Promise.all(trials.map((trial) => trial.finish(trials[0].bytes)));
  if (!isMeasured(results[0])) throw new InputError(results[0].error);

  const subjects = results.flatMap((result, index) =>
    isMeasured(result) ? { result, shared: trials[index].shared } : [],
  );
  if (settings.breakdown) (await import("./breakdown.ts")).addBreakdowns(subjects, sample.messages);
  if (settings.speed) await (await import("./speed.ts")).addSpeeds(subjects, sample.messages, settings);
  return { messages: count, results: ranked(results) };
}
