import { counted } from "../base/words.ts";
import { asInputError } from "../decode/errors.ts";
import { Fitter } from "../encode/fit.ts";
import { type BinaryFormat, plainOf } from "../formats/format.ts";
import { formatNamed, JSON_FORMAT } from "../formats/table.ts";
import { filesAt } from "../io/files.ts";
import { headOf } from "../learn/head.ts";
import { learn } from "../learn/learn.ts";
import { Samples } from "../train/samples.ts";
import { type Training, train } from "../train/train.ts";
import { blaming } from "./failures.ts";
import type { SourceFlags } from "./input-flags.ts";
import { readAsJson } from "./json-view.ts";
import { isStdout, print, writeOutput } from "./output.ts";
import { checkOutputPath } from "./output-path.ts";
import { createProgress } from "./progress.ts";
import { readOptionsFor, sharedFiles, sharedIn } from "./source.ts";
import { printableJson } from "./terminal.ts";

export interface TrainFlags extends SourceFlags {
  for: string;
  output?: string;
  asCompared?: boolean;
}

export async function runTrain(paths: string[], flags: TrainFlags): Promise<void> {
  const { output } = flags;
  const format = formatNamed(flags.for) as BinaryFormat;
  let files: string[] = [];
  for (const path of paths) files = files.concat(await blaming(path, () => filesAt(path)));
  if (!isStdout(output)) await blaming(output, () => checkOutputPath(output, "-o", [...files, ...sharedFiles(flags)]));
  const { content, report } = await (flags.asCompared ? trainAsCompared : trainOnSample)(files, flags, format);
  const file = Buffer.from(`${JSON.stringify(content, null, 2)}\n`);
  if (isStdout(output)) {
    await print(process.stdout.isTTY ? printableJson(file) : file);
    console.error(report.join("\n"));
  } else {
    await writeOutput(output, [file]);
    console.log(report.join("\n"));
  }
}

async function trainAsCompared(files: string[], flags: TrainFlags, format: BinaryFormat): Promise<Training> {
  const shared = await sharedIn(flags);
  let current = files[0];
  async function* messages(): AsyncGenerator<unknown> {
    for (current of files) yield* readAsJson(current, flags, shared, { encoding: flags.encoding });
  }
  try {
    const [head, rest] = await headOf(messages(), files.length > 1);
    for await (const _ of rest) break;
    const { dictionary, template } = learn(format, head).shared;
    return {
      content: dictionary ?? template,
      report: [`Trained on the first ${counted(head.messages.length, "message")}, as compare does.`],
    };
  } catch (error) {
    return blaming(current, () => Promise.reject(asInputError(error, { format: JSON_FORMAT })));
  }
}

async function trainOnSample(files: string[], flags: TrainFlags, format: BinaryFormat): Promise<Training> {
  const { samples, noun } = await samplesIn(files, flags, format);
  return train(format, samples, noun);
}

async function samplesIn(
  files: string[],
  flags: TrainFlags,
  format: BinaryFormat,
): Promise<{ samples: Samples; noun: string }> {
  // A value that the format cannot hold says nothing about the rest, and does not stop the training.
  const fitter = new Fitter(plainOf(format), () => {});
  const shared = await sharedIn(flags);
  const progress = await createProgress();
  const samples = new Samples();
  for (const file of files) {
    await blaming(file, async () => {
      try {
        for await (const message of readAsJson(file, flags, shared, await readOptionsFor(file, flags, progress))) {
          samples.offer(() => fitter.fit(message));
        }
      } catch (error) {
        throw asInputError(error, { format: JSON_FORMAT });
      } finally {
        progress.clear();
      }
    });
  }
  const [only] = samples.count === 1 ? samples.split().training : [];
  // A lone array's items have the same strings as the array, and some of them can be held out.
  if (format.shares !== "dictionary" || !Array.isArray(only) || only.length < 2) return { samples, noun: "message" };
  const items = new Samples();
  for (const item of only) items.offer(() => item);
  return { samples: items, noun: "array item" };
}
