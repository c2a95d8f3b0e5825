import { InputError } from "../../base/input-error.ts";
import type { Format } from "../../formats/format.ts";
import { type FormatName, formatNamed, formatNames, JSON_FORMAT } from "../../formats/table.ts";
import { headOf, type Messages } from "../../learn/head.ts";
import type { Delivery } from "./link.ts";
import { type Comparison, isMeasured, METHODS, type Result, ranked, type Subject, totalSize } from "./results.ts";
import { type Sample, sampleOf } from "./sampling.ts";
import { type Compressor, Trial } from "./trial.ts";

/** What a comparison measures. */
export interface CompareOptions {
  /** The formats to measure. JSON is the baseline, and is always among them. Default: all. */
  formats?: readonly FormatName[];
  /** Time encoding and decoding too. Default false. */
  speed?: boolean;
  /** Find where each format's bytes go too. Default false. */
  breakdown?: boolean;
}

export interface TrialSettings extends CompareOptions {
  /** The user's own formats, which are measured too. */
  outside?: readonly Format[];
  /** Default `"stream"`. */
  delivery?: Delivery;
  /** Measure a sample of a large input, and scale the sizes up. */
  maySample?: boolean;
  createCompressor?(): Compressor;
  /** The share of the usual time that timing takes. Default 1. */
  speedEffort?: number;
  /** Hears of the work that follows the reading. */
  onStep?(step: "encoding" | "timing", share: number): void;
}

/** A comparison, with what it takes to time it again. */
export interface Trials {
  comparison: Comparison;
  /** JSON's is the first. */
  subjects: Subject[];
  head: unknown[];
}

/**
 * Encodes one value in each format, and decodes it again.
 * @throws {InputError} if JSON cannot hold the value
 * @example (await compare({ id: 1 })).results[0].format
 */
export function compare(value: unknown, options?: CompareOptions): Promise<Comparison> {
  return compareMessages([value], options);
}

/**
 * Sends a stream of messages through one encoder of each format. Only the first are kept, and must not change.
 * @throws {InputError} if there is no message, or JSON cannot hold one
 */
export async function compareMessages(messages: Messages, options?: CompareOptions): Promise<Comparison> {
  return (await runTrials(messages, options)).comparison;
}

export async function runTrials(source: Messages, settings: TrialSettings = {}): Promise<Trials> {
  const named = new Set([JSON_FORMAT, ...(settings.formats ?? formatNames).map(formatNamed)]);
  const formats = await Promise.all([...named, ...(settings.outside ?? [])].map(loaded));
  const { delivery = "stream", onStep } = settings;
  const sample = settings.maySample ? await sampleOf(source, delivery !== "stream") : undefined;
  const [head, messages] = await headOf(sample?.messages ?? source, delivery === "set");
  if (head.messages.length === 0) throw new InputError("there is no message to compare");
  const inHand = sample?.messages ?? (head.isWhole ? head.messages : undefined);
  const travel = inHand?.length === 1 && delivery === "stream" ? "socket" : delivery;
  const start = (format: Format): Trial => new Trial(format, head, travel, settings.createCompressor?.());
  const trials: Trial[] = [];
  const results: Result[] = [];
  let count = sample?.count ?? head.messages.length;
  if (inHand) {
    // One format after another, so that only one holds memory.
    for (const format of formats) {
      const trial = start(format);
      const measured = sample ? sampleFor(format, sample).messages : inHand;
      for (const [index, part] of inHand.entries()) {
        onStep?.("encoding", (trials.length + index / inHand.length) / formats.length);
        const compressing = trial.send(measured[index], part);
        if (compressing) await compressing;
      }
      trials.push(trial);
      results.push(await trial.finish(trials[0].bytes));
    }
  } else {
    trials.push(...formats.map(start));
    count = await sendAll(messages, trials);
    for (const trial of trials) results.push(await trial.finish(trials[0].bytes));
  }
  if (!isMeasured(results[0])) throw new InputError(results[0].error);
  const subjects = results.flatMap((result, index): Subject[] =>
    isMeasured(result)
      ? [{ format: formats[index], result, shared: trials[index].shared, connect: () => trials[index].connect() }]
      : [],
  );
  if (settings.breakdown) (await import("./breakdown.ts")).addBreakdowns(subjects, head.messages);
  if (settings.speed) await (await import("./speed.ts")).addSpeeds(subjects, head.messages, settings);
  const estimate = sample && sample.share < 1 ? { sampled: sample.share } : undefined;
  if (sample && estimate) scaleUp(subjects, sample);
  return {
    comparison: { messages: count, results: ranked(results), ...estimate },
    subjects,
    head: head.messages,
  };
}

async function loaded(format: Format): Promise<Format> {
  return format.load ? { ...format, connect: await format.load() } : format;
}

/** Gives the number of messages. */
async function sendAll(messages: Messages, trials: Trial[]): Promise<number> {
  let count = 0;
  for await (const message of messages) {
    for (const trial of trials) {
      const compressing = trial.send(message);
      if (compressing) await compressing;
    }
    count++;
  }
  return count;
}

function sampleFor(format: Format, sample: Sample): Sample {
  return (format.sharesText && sample.whole) || sample;
}

/** What is shared counts once, however large the input. */
function scaleUp(subjects: Subject[], sample: Sample): void {
  for (const { format, result } of subjects) {
    const { share } = sampleFor(format, sample);
    for (const field of ["bytes", ...METHODS] as const) {
      const size = result[field];
      if (size !== undefined) result[field] = Math.round(size / share);
    }
    result.ratio = totalSize(result) / subjects[0].result.bytes;
  }
}
