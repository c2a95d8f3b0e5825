import { InputError } from "../base/input-error.ts";
import { UsageError } from "../base/usage-error.ts";
import { counted, printable } from "../base/words.ts";
import { asInputError } from "../decode/errors.ts";
import { Fitter } from "../encode/fit.ts";
import { type Format, loaded, plainOf, type Shared } from "../formats/format.ts";
import { PARTS, type Part } from "../formats/parts.ts";
import { formatSharing } from "../formats/sides.ts";
import { formatNamed, JSON_FORMAT } from "../formats/table.ts";
import { filesAt } from "../io/files.ts";
import { learn } from "../learn/learn.ts";
import { Recent } from "../learn/recent.ts";
import { Samples } from "../train/samples.ts";
import { described, extended, type Training, train } from "../train/train.ts";
import { blaming } from "./failures.ts";
import type { SourceFlags } from "./input-flags.ts";
import { readAsJson } from "./json-view.ts";
import { isStdout, print } from "./output.ts";
import { checkOutputPath } from "./output-path.ts";
import { createProgress } from "./progress.ts";
import { readOptionsFor, sharedFiles, sharedIn } from "./source.ts";
import { printableJson } from "./terminal.ts";
import { dictionaryAt, writeShared } from "./train-output.ts";

export interface TrainFlags extends SourceFlags {
  for?: string;
  output?: string;
  asCompared?: boolean;
  replace?: boolean;
}

const MODEL_EXTENSION = ".bjm";

export async function runTrain(paths: string[], flags: TrainFlags): Promise<void> {
  const { output, replace } = flags;
  if (/\.c[jt]s$/i.test(output ?? ""))
    throw new UsageError("train writes ES modules; end the name in .js, .mjs or .ts");
  const implied = formatSharing(output?.toLowerCase().endsWith(MODEL_EXTENSION) ? "model" : "dictionary");
  const format = await loaded(flags.for ? formatNamed(flags.for) : implied);
  const part = format.shares as Part;
  let files: string[] = [];
  for (const path of paths) files = files.concat(await blaming(path, () => filesAt(path)));
  const given = await sharedIn(flags);
  const grows = part === "dictionary" && !replace;
  // A dictionary may be written over the one that it extends.
  const guarded = [...files, ...sharedFiles(grows ? { ...flags, dictionary: undefined } : flags)];
  if (!isStdout(output)) await blaming(output, () => checkOutputPath(output, "-o", guarded));
  const existing = grows && !isStdout(output) ? await dictionaryAt(output) : {};
  const base = grows ? { dictionary: given.dictionary ?? existing.dictionary } : {};

  const { shared, report } = await (flags.asCompared ? trainAsCompared : trainOnSample)({
    files,
    flags,
    given,
    format,
    base,
  });
  if (base.dictionary)
    report.push(
      `It starts with the ${counted(base.dictionary.length, "string")} of the old one, so stored data still reads.`,
    );
  if (isStdout(output)) {
    const file = PARTS[part].file(shared);
    await print(process.stdout.isTTY ? printableJson(file) : file);
    return console.error(report.join("\n"));
  }
  const isExtended = existing.dictionary?.every((entry, index) => entry === shared.dictionary?.[index]);
  const copy = await writeShared(part, shared, output, !replace && !isExtended);
  if (copy) report.push(printable(`The old file is now ${copy}. Keep it for the data that was written with it.`));
  console.log(report.join("\n"));
}

interface Job {
  files: string[];
  flags: TrainFlags;
  /** What reading the files may need. */
  given: Shared;
  format: Format;
  base: Shared;
}

async function trainAsCompared(job: Job): Promise<Training> {
  const { files, format, base } = job;
  const recent = new Recent();
  await readAll(job, (message) => recent.add(message));
  return blaming(files[files.length - 1], async () => {
    if (recent.count === 0)
      throw new InputError("the last message is too large to learn from; leave out --as-compared");
    try {
      const shared = extended(base, learn(format, recent.messages()));
      return {
        shared,
        report: [
          `Trained ${described(format, shared)} on the last ${counted(recent.count, "message")}, as compare does.`,
        ],
      };
    } catch (error) {
      throw asInputError(error, { format: JSON_FORMAT });
    }
  });
}

async function trainOnSample(job: Job): Promise<Training> {
  const { format, base } = job;
  // A value that the format cannot hold says nothing about the rest, and does not stop the training.
  const fitter = format.packer ? undefined : new Fitter(plainOf(format), () => {});
  const samples = new Samples();
  await readAll(job, (message) => samples.offer(() => (fitter ? fitter.fit(message) : message)));
  const [only] = samples.count === 1 ? samples.all() : [];
  // A lone array's items have the same strings as the array, and some of them can be held out.
  if (format.shares === "template" || !Array.isArray(only) || only.length < 2)
    return train(format, samples, "message", base);
  const items = new Samples();
  for (const item of only) items.offer(() => item);
  return train(format, items, "array item", base);
}

async function readAll({ files, flags, given }: Job, take: (message: unknown) => void): Promise<void> {
  const progress = await createProgress();
  for (const file of files) {
    await blaming(file, async () => {
      try {
        for await (const message of readAsJson(file, flags, given, await readOptionsFor(file, flags, progress)))
          take(message);
      } catch (error) {
        throw asInputError(error, { format: JSON_FORMAT });
      } finally {
        progress.clear();
      }
    });
  }
}
