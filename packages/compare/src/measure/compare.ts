import { InputError } from "../input/input-error.ts";
import { type FormatName, formatNamed, formatNames } from "./formats.ts";
import { type Comparison, isMeasured, ranked } from "./results.ts";
import { type Compressor, Trial } from "./trial.ts";

export interface CompareOptions {
  /** The formats to measure. JSON is the baseline, and is always among them. Default: all. */
  formats?: readonly FormatName[];
}

export type Messages = Iterable<unknown> | AsyncIterable<unknown>;

/** Encodes one value in each format, and decodes it again. */
export function compare(value: unknown, options?: CompareOptions): Promise<Comparison> {
  return runTrials([value], options);
}

/** Sends a stream of messages through one encoder of each format, holding one message at a time. */
export function compareMessages(messages: Messages, options?: CompareOptions): Promise<Comparison> {
  return runTrials(messages, options);
}

export async function runTrials(
  messages: Messages,
  { formats = formatNames }: CompareOptions = {},
  createCompressor?: () => Compressor,
): Promise<Comparison> {
  const trials = [...new Set<FormatName>(["json", ...formats.map(formatNamed)])].map(
    (name) => new Trial(name, createCompressor?.()),
  );
  let count = 0;
  for await (const message of messages) {
    count++;
    for (const trial of trials) {
      trial.send(message);
      if (trial.hasFullPart) await trial.compressPart();
    }
  }
  const results = await Promise.all(trials.map((trial) => trial.finish(trials[0].bytes)));
  const [baseline] = results;
  if (count === 0) throw new InputError("there is no message to compare");
  if (!isMeasured(baseline)) throw new InputError(baseline.error);
  return { messages: count, results: ranked(results) };
}
