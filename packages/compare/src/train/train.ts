import { EncodeError } from "@binjson/core";
import { counted, grouped, mean, percent } from "../base/words.ts";
import { openLink } from "../encode/link.ts";
import { type Format, plainOf, type Shared } from "../formats/format.ts";
import { PARTS, sharedSize } from "../formats/parts.ts";
import { JSON_FORMAT } from "../formats/table.ts";
import { learn } from "../learn/learn.ts";
import { splitByTime } from "../learn/recent.ts";
import { withStandIns } from "../learn/stand-ins.ts";
import type { Samples } from "./samples.ts";

export interface Training {
  shared: Shared;
  report: string[];
}

/** Learns from the samples, and measures on some that it has not seen. A dictionary starts with the one in `base`. */
export function train(format: Format, samples: Samples, noun: string, base: Shared): Training {
  const [training, heldOut] = format.memorizes ? splitByTime(samples.all()) : samples.split();
  const trial = extended(base, learn(format, training, true));
  // The latest samples are the most like those to come, so a format that memorizes must not go without them.
  const learnt = format.memorizes ? samples.all() : training;
  const shared = format.memorizes ? learn(format, learnt) : trial;
  const source = `from ${counted(learnt.length, noun)}${learnt.length < samples.count ? ` of ${grouped(samples.count)}` : ""}`;
  return {
    shared,
    report: [`Trained ${described(format, shared)} ${source}.`, ...savingOn(heldOut, format, trial, noun)],
  };
}

/** Stored PSON points at a dictionary's entries by their places, so new ones can only follow the old. */
export function extended({ dictionary: old }: Shared, learnt: Shared): Shared {
  if (!old || !learnt.dictionary) return learnt;
  const known = new Set(old);
  return { dictionary: [...old, ...learnt.dictionary.filter((entry) => !known.has(entry))] };
}

export function described({ shares = "dictionary" }: Format, shared: Shared): string {
  if (shared.template !== undefined) return "a template";
  const size = shared.dictionary ? counted(shared.dictionary.length, "string") : counted(sharedSize(shared), "byte");
  return `a ${PARTS[shares].noun} of ${size}`;
}

function savingOn(heldOut: unknown[], format: Format, shared: Shared, noun: string): string[] {
  if (heldOut.length === 0) return [`With one ${noun}, none could be held out to measure the saving.`];
  const plain = format.memorizes ? JSON_FORMAT : plainOf(format);
  const [plainSize, trainedSize] = [sizerOf(plain), sizerOf(format, shared)];
  let [before, after, misfits] = [0, 0, 0];
  for (const message of heldOut) {
    try {
      after += trainedSize(message);
      before += plainSize(message);
    } catch (error) {
      if (!(error instanceof EncodeError)) throw error;
      misfits++;
    }
  }
  const count = heldOut.length - misfits;
  const sizes = `${counted(before, "byte")} as ${plain.name}, ${grouped(after)} as ${format.name}`;
  const saving =
    after > before ? `which is ${percent(after / before - 1)} more` : `a saving of ${percent(1 - after / before)}`;
  return [
    ...(before > 0 ? [`On ${counted(count, `held-out ${noun}`)}: ${sizes}, ${saving}.`] : []),
    ...(before > 0 && format.memorizes ? [`Expect ${mean(after / count)} bytes for each further ${noun}.`] : []),
    ...(misfits > 0 ? [`The template does not fit ${counted(misfits, `held-out ${noun}`)}; train on more.`] : []),
  ];
}

function sizerOf(format: Format, shared?: Shared): (message: unknown) => number {
  const link = openLink(format, shared);
  return (message) => link.encode(withStandIns(message, format)).length;
}
