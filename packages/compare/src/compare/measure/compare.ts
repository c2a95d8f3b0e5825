import { InputError } from "../../base/input-error.ts";
import type { Use } from "../../encode/link.ts";
import { type Format, loaded } from "../../formats/format.ts";
import { type FormatName, formatNamed, formatNames, JSON_FORMAT } from "../../formats/table.ts";
import { type Head, headOf, type Messages } from "../../learn/head.ts";
import { learn } from "../../learn/learn.ts";
import { MIN_MESSAGES, Recent } from "../../learn/recent.ts";
import type { Rarity } from "../../learn/stand-ins.ts";
import { type Comparison, isMeasured, mapSizes, type Result, ranked, type Subject, totalSize } from "./results.ts";
import { type Sample, sampleOf } from "./sampling.ts";
import { type Compressor, Trial, type TrialSetup } from "./trial.ts";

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
  /** Default `"file"`. */
  use?: Use;
  /** Whether the messages come from several inputs, of which the first say little about the rest. */
  isSet?: boolean;
  /** Measure a sample of a large input, and scale the sizes up. */
  maySample?: boolean;
  createCompressor?(): Compressor;
  /** The share of the usual time that timing takes. Default 1. */
  speedEffort?: number;
  /** Hears of the work that follows the reading. */
  onStep?(step: "encoding" | "timing", share: number): void;
}

/** A comparison, with what it takes to judge it and to time it again. */
export interface Trials {
  comparison: Comparison;
  use: Use;
  /** JSON's is the first. */
  subjects: Subject[];
  head: unknown[];
  /** The last messages, from which a program's shared part is to be learnt. None, if they are too few to judge it. */
  recent: unknown[];
  rarities: ReadonlySet<Rarity>;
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
  const { use = "file", createCompressor } = settings;
  const seen = new Recent();
  const sample = settings.maySample ? await sampleOf(source, use, (message) => seen.add(message)) : undefined;
  const [head, messages] = await headOf(sample?.messages ?? passing(source, seen), settings.isSet);
  if (head.messages.length === 0) throw new InputError("there is no message to compare");
  const inHand = sample?.messages ?? (head.isWhole ? head.messages : undefined);
  // A lone message has none to be gathered with.
  const setup = {
    use: inHand?.length === 1 && use === "file" ? "messages" : use,
    rarities: seen.rarities,
    createCompressor,
  } as const;
  const mayLearn = inHand ? seen.count >= MIN_MESSAGES : head.messages.length >= MIN_MESSAGES;
  const start = (format: Format): Trial => trialOf(format, head, setup, mayLearn);
  const [results, trials, count] = inHand
    ? await oneByOne(formats, start, inHand, sample, settings)
    : await sideBySide(formats.map(start), messages);
  if (!isMeasured(results[0])) throw new InputError(results[0].error);
  let subjects = results.flatMap((result, index): Subject[] =>
    isMeasured(result) ? [{ format: formats[index], result, shared: trials[index].shared, use: setup.use }] : [],
  );
  const estimate = sample && sample.share < 1 ? { sampled: sample.share } : undefined;
  if (sample && estimate) scaleUp(subjects, sample);
  // Training needs the memory.
  for (const done of [sample, sample?.whole]) done?.messages.splice(0);
  const recent = mayLearn && seen.count >= MIN_MESSAGES ? seen.messages() : [];
  if (mayLearn) {
    const failures = await (await import("./later.ts")).judgeOnLater(subjects, recent, setup);
    for (const failure of failures) results[results.findIndex(({ format }) => format === failure.format)] = failure;
    subjects = subjects.filter(({ result }) => results.includes(result));
  }
  if (settings.breakdown) (await import("./breakdown.ts")).addBreakdowns(subjects, head.messages);
  if (settings.speed) await (await import("./speed.ts")).addSpeeds(subjects, head.messages, settings);
  const comparison = { messages: count, results: ranked(results), ...estimate };
  return { comparison, use, subjects, head: head.messages, recent, rarities: seen.rarities };
}

async function* passing(source: Messages, seen: Recent): AsyncGenerator<unknown> {
  for await (const message of source) {
    seen.add(message);
    yield message;
  }
}

function trialOf(format: Format, { messages, isWhole }: Head, setup: TrialSetup, mayLearn: boolean): Trial {
  if (!format.memorizes) {
    const caveat =
      format.shares === "template" && !isWhole
        ? `the template was learnt from messages 1 to ${messages.length}`
        : undefined;
    return new Trial(format, () => learn(format, messages, isWhole), { ...setup, caveat });
  }
  // Where later messages will give its sizes, this trial only looks for losses, and need not compress.
  const checked = mayLearn ? { ...format, packer: undefined } : format;
  return new Trial(checked, () => ({}), mayLearn ? { ...setup, createCompressor: undefined } : setup);
}

type Outcome = [results: Result[], trials: Trial[], messages: number];

/** One format after another, so that only one holds memory. */
async function oneByOne(
  formats: Format[],
  start: (format: Format) => Trial,
  messages: unknown[],
  sample: Sample | undefined,
  { onStep }: TrialSettings,
): Promise<Outcome> {
  const trials: Trial[] = [];
  const results: Result[] = [];
  for (const format of formats) {
    const trial = start(format);
    const measured = sample ? sampleFor(format, sample).messages : messages;
    for (const [index, part] of messages.entries()) {
      onStep?.("encoding", (trials.length + index / messages.length) / formats.length);
      const compressing = trial.send(measured[index], part);
      if (compressing) await compressing;
    }
    trials.push(trial);
    results.push(await trial.finish(trials[0].bytes));
  }
  return [results, trials, sample?.count ?? messages.length];
}

async function sideBySide(trials: Trial[], messages: Messages): Promise<Outcome> {
  let count = 0;
  for await (const message of messages) {
    for (const trial of trials) {
      const compressing = trial.send(message);
      if (compressing) await compressing;
    }
    count++;
  }
  const results: Result[] = [];
  for (const trial of trials) results.push(await trial.finish(trials[0].bytes));
  return [results, trials, count];
}

function sampleFor(format: Format, sample: Sample): Sample {
  return (format.sharesText && sample.whole) || sample;
}

/** What is shared counts once, however large the input. */
function scaleUp(subjects: Subject[], sample: Sample): void {
  for (const { format, result } of subjects) {
    const { share } = sampleFor(format, sample);
    Object.assign(
      result,
      mapSizes(result, (size) => Math.round(size / share)),
    );
    result.ratio = totalSize(result) / subjects[0].result.bytes;
  }
}
