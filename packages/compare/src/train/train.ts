import { EncodeError } from "@binjson/core";
import { commonTemplate } from "@binjson/leon";
import { trainDictionary } from "@binjson/pson";
import { counted, grouped, percent } from "../base/words.ts";
import { type BinaryFormat, codecOf, plainOf, type Shared } from "../formats/format.ts";
import type { Samples } from "./samples.ts";

export interface Training {
  /** The dictionary or the template. */
  content: unknown;
  report: string[];
}

/** Learns from most of the samples, and measures on the rest, which it has not seen. */
export function train(format: BinaryFormat, samples: Samples, noun: string): Training {
  const { training, heldOut } = samples.split();
  const source = `from ${counted(training.length, noun)} of ${grouped(samples.count)}`;
  const shared: Shared =
    format.shares === "dictionary" ? { dictionary: trainDictionary(training) } : { template: commonTemplate(training) };
  const made = shared.dictionary ? `a dictionary of ${counted(shared.dictionary.length, "string")}` : "a template";
  return {
    content: shared.dictionary ?? shared.template,
    report: [`Trained ${made} ${source}.`, ...savingOn(heldOut, format, shared, noun)],
  };
}

function savingOn(heldOut: unknown[], format: BinaryFormat, shared: Shared, noun: string): string[] {
  if (heldOut.length === 0) return [`With one ${noun}, none could be held out to measure the saving.`];
  const plain = plainOf(format);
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
  const sizes = `${counted(before, "byte")} as ${plain.name}, ${grouped(after)} as ${format.name}`;
  const saving = `a saving of ${percent(1 - after / before)}`;
  return [
    ...(before > 0 ? [`On ${counted(heldOut.length - misfits, `held-out ${noun}`)}: ${sizes}, ${saving}.`] : []),
    ...(misfits > 0 ? [`The template does not fit ${counted(misfits, `held-out ${noun}`)}; train on more.`] : []),
  ];
}

function sizerOf(format: BinaryFormat, shared?: Shared): (message: unknown) => number {
  const { codec, options } = codecOf(format, shared);
  const encoder = codec.createEncoder(options);
  return (message) => encoder.encode(message).length;
}
